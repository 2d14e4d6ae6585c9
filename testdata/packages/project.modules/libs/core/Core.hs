{-# LANGUAGE CPP #-}
module Core where
#ifdef WIDE
width :: Integer
#else
width :: Int
#endif
width = 8
