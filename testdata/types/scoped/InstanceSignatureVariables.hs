-- args: --dialect modern
{-# LANGUAGE InstanceSigs #-}
-- An instance's variables are in scope in its signatures, but without ScopedTypeVariables not in
-- its bodies.
module InstanceSignatureVariables where

newtype Box a = Box a

instance Eq a => Eq (Box a) where
  (==) :: Box a -> Box a -> Bool
  Box x == Box y = x == y

instance Show a => Show (Box a) where
  show :: Box a -> String
  show (Box x) = show (x :: a)
