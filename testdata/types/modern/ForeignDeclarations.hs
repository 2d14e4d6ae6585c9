-- args: --dialect modern
foreign import ccall "math.h sin" sine :: Double -> Double
foreign export ccall double :: Int -> Int

double x = x + x
