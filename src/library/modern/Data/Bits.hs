-- Bitwise operations.
module Data.Bits
  ( Bits(..), FiniteBits(..),
    bitDefault, popCountDefault, testBitDefault, toIntegralSized
  ) where

import Prelude.Core

-- Fixities

infixl 8 `rotate`, `rotateL`, `rotateR`, `shift`, `shiftL`, `shiftR`
infixl 7 .&.
infixl 6 `xor`
infixl 5 .|.

-- Classes

class Eq a => Bits a where
  (.&.), (.|.), xor :: a -> a -> a
  complement :: a -> a
  shift, rotate, setBit, clearBit, complementBit, shiftL, unsafeShiftL, shiftR, unsafeShiftR,
    rotateL, rotateR
    :: a -> Int -> a
  zeroBits :: a
  bit :: Int -> a
  testBit :: a -> Int -> Bool
  bitSizeMaybe :: a -> Maybe Int
  bitSize, popCount :: a -> Int
  isSigned :: a -> Bool

class Bits b => FiniteBits b where
  finiteBitSize, countLeadingZeros, countTrailingZeros :: b -> Int

-- Values

bitDefault :: (Bits a, Num a) => Int -> a
popCountDefault :: (Bits a, Num a) => a -> Int
testBitDefault :: (Bits a, Num a) => a -> Int -> Bool
toIntegralSized :: (Integral a, Integral b, Bits a, Bits b) => a -> Maybe b

-- Instances

instance Bits Bool
instance Bits Int
instance Bits Integer
instance Bits Word

instance FiniteBits Bool
instance FiniteBits Int
instance FiniteBits Word
