module Shapes (Shape (Circle, radius), Sized (..), unit, (<+>)) where

infixr 5 <+>

data Shape = Circle { radius :: Double } | Square Double

class Sized a where
  size :: a -> Double

unit = Square 1

shape <+> shapes = shape : shapes
