-- Pointers to foreign data and functions.
module Foreign.Ptr
  ( FunPtr, IntPtr(..), Ptr, WordPtr(..),
    alignPtr, castFunPtr, castFunPtrToPtr, castPtr, castPtrToFunPtr, freeHaskellFunPtr, intPtrToPtr,
    minusPtr, nullFunPtr, nullPtr, plusPtr, ptrToIntPtr, ptrToWordPtr, wordPtrToPtr
  ) where

import Prelude.Core
import Data.Bits (Bits, FiniteBits)

-- Types

data FunPtr a
newtype IntPtr = IntPtr Int
data Ptr a
newtype WordPtr = WordPtr Word

-- Values

alignPtr :: Ptr a -> Int -> Ptr a
castFunPtr :: FunPtr a -> FunPtr b
castFunPtrToPtr :: FunPtr a -> Ptr b
castPtr :: Ptr a -> Ptr b
castPtrToFunPtr :: Ptr a -> FunPtr b
freeHaskellFunPtr :: FunPtr a -> IO ()
intPtrToPtr :: IntPtr -> Ptr a
minusPtr :: Ptr a -> Ptr b -> Int
nullFunPtr :: FunPtr a
nullPtr :: Ptr a
plusPtr :: Ptr a -> Int -> Ptr b
ptrToIntPtr :: Ptr a -> IntPtr
ptrToWordPtr :: Ptr a -> WordPtr
wordPtrToPtr :: WordPtr -> Ptr a

-- Instances

instance Eq (FunPtr a)
instance Ord (FunPtr a)
instance Show (FunPtr a)

instance Eq IntPtr
instance Ord IntPtr
instance Enum IntPtr
instance Bounded IntPtr
instance Show IntPtr
instance Read IntPtr
instance Num IntPtr
instance Real IntPtr
instance Integral IntPtr
instance Bits IntPtr
instance FiniteBits IntPtr

instance Eq (Ptr a)
instance Ord (Ptr a)
instance Show (Ptr a)

instance Eq WordPtr
instance Ord WordPtr
instance Enum WordPtr
instance Bounded WordPtr
instance Show WordPtr
instance Read WordPtr
instance Num WordPtr
instance Real WordPtr
instance Integral WordPtr
instance Bits WordPtr
instance FiniteBits WordPtr
