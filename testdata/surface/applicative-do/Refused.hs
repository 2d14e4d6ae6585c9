{-# LANGUAGE ApplicativeDo #-}
module Refused where

strict :: Applicative f => f (a, b) -> f c -> f a
strict a b = do
  (x, _) <- a
  y <- b
  pure x
