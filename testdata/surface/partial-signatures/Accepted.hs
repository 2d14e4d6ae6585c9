{-# LANGUAGE PartialTypeSignatures, NamedWildCards, ScopedTypeVariables #-}
module Accepted where

negated :: _ -> Bool
negated = not

same :: _a -> _a
same x = x && True

general :: _ -> _
general x = [x]

shown :: (Eq a, _) => a -> _
shown x = show x

scoped :: forall a. a -> _
scoped x = [x :: a]

annotated = (Just 'a' :: _ Char)

first :: _
(first, _) = ('a', ())
