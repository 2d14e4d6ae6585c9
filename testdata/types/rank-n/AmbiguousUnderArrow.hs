{-# LANGUAGE RankNTypes #-}
-- Only the outermost scheme of a type must be unambiguous.
module AmbiguousUnderArrow where

inner :: (forall a. Eq a => Int) -> Int
inner _ = 1

outer :: forall a. Eq a => Int
outer = 1
