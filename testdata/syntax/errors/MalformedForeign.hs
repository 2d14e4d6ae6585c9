-- args: --dialect modern
module MalformedForeign where

foreign import ccall "math.h sin cos" sine :: Double -> Double
foreign import pascal "cos" cosine :: Double -> Double
