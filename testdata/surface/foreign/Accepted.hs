{-# LANGUAGE CApiFFI, InterruptibleFFI #-}
module Accepted where

import Foreign.C.Types
import Foreign.Ptr

newtype Handle = Handle (Ptr ())

foreign import ccall unsafe "math.h sin" sine :: CDouble -> CDouble
foreign import ccall interruptible "close" close :: Handle -> IO ()
foreign import ccall "&errno" errno :: Ptr CInt
foreign import ccall "dynamic" call :: FunPtr (Int -> IO Bool) -> Int -> IO Bool
foreign import ccall "wrapper" wrap :: (Int -> Int) -> IO (FunPtr (Int -> Int))
foreign import capi "math.h value M_PI" half :: Double
foreign export ccall "negated" negate :: Int -> Int
