-- args: --dialect modern
{-# LANGUAGE KindSignatures #-}
module Off where

data Tag (a :: k) = Tag

data Plain a = Plain
wrong :: Plain Maybe
wrong = Plain
