-- args: --dialect haskell98
module ForeignFunctionInterfaceOff where

foreign import ccall unsafe "math.h sin" sine :: Double -> Double
foreign export ccall twice :: Double -> Double

twice x = 2 * sine x
