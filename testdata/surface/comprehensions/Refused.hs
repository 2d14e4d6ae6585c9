{-# LANGUAGE MonadComprehensions, ParallelListComp #-}
module Refused where

mixed = [x | x <- Just 'a', y <- "b"]

unguarded :: Monad m => m Bool -> m ()
unguarded a = [() | x <- a, x]
