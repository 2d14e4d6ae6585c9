module Main where
import Util
main = print (succ <$> name)
