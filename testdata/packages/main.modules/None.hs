module Main where
helper = ()
