data Colour = Red | Green
instance Functor Colour
