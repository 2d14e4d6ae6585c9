-- args: --dialect modern
{-# LANGUAGE TypeFamilies, DeriveFunctor, StandaloneDeriving, FlexibleInstances #-}
module DerivingForInstances where

data family Table k v
data instance Table Bool v = Two v v deriving (Show, Functor)
data instance Table () v = One v
data instance Table Int Int = Counts [Int] deriving Functor

deriving instance Eq v => Eq (Table () v)

shown = show (fmap not (Two True False))
same = One 'a' == One 'b'
