import Flat
main = putStrLn greeting
