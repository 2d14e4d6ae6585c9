-- A class cannot be applied to a type with a forall.
{-# LANGUAGE RankNTypes, FlexibleInstances #-}
class Size a
instance Size ((forall a. a -> a) -> Int)
