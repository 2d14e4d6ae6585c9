-- args: --dialect modern
module Refused where

twice :: Num a => a -> a
twice x = x + x

{-# INLINE thrice #-}

{-# SPECIALIZE twice :: Bool -> Char #-}

{-# RULES "changes type" forall x. not x = 'a' #-}

{-# RULES "needs more" forall x. twice x = read (show x) #-}

{-# RULES "unused" forall x y. twice x = y #-}

class Sized a where
  size :: a -> Int
  {-# MINIMAL length #-}
