{-# LANGUAGE CApiFFI, InterruptibleFFI #-}
module Refused where

import Foreign.C.Types
import Foreign.Ptr

newtype Handle = Handle (Ptr ())

foreign import ccall "puts" puts :: String -> IO ()

foreign import ccall "big" big :: IO Integer

foreign import ccall "&errno" address :: CInt

foreign import ccall "dynamic" call :: FunPtr (Int -> Int) -> Bool -> Int
