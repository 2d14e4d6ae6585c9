-- > check app/Main.hs -i src
module Main where
import Shapes.Area
main = print (area unit)
