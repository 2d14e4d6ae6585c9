-- args: --dialect modern
module Main (helper) where

helper = "hello"

main = putStrLn helper
