-- args: --dialect modern
{-# LANGUAGE KindSignatures #-}
module Off where

data Flagged (a :: Bool) = Flagged
