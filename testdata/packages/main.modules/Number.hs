module Main where
run = 'r'
