module Main where
import Util
main = putStrLn name
