-- args: --dialect modern
-- > kind Text
-- > kind Some
{-# LANGUAGE ConstraintKinds, KindSignatures, ExistentialQuantification #-}
module Accepted where

import Data.Kind (Constraint)

type Text a = (Show a, Read a)
type Trivial = (() :: Constraint)
type Printable = Show

data Some c = forall a. c a => Some a

echo :: (Text a, Trivial) => a -> a
echo = read . show

shown :: Some Printable -> String
shown (Some x) = show x

newtype Wrap a = Wrap a
instance Text a => Show (Wrap a) where
  show (Wrap x) = show (echo x)
