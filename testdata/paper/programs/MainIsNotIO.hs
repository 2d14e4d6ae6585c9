module Main where

main = "hello"
