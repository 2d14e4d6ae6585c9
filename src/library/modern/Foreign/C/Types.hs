-- The types of C.
module Foreign.C.Types
  ( CBool(..), CChar(..), CClock(..), CDouble(..), CFile, CFloat(..), CFpos, CInt(..), CIntMax(..),
    CIntPtr(..), CJmpBuf, CLLong(..), CLong(..), CPtrdiff(..), CSChar(..), CShort(..),
    CSigAtomic(..), CSize(..), CSUSeconds(..), CTime(..), CUChar(..), CUInt(..), CUIntMax(..),
    CUIntPtr(..), CULLong(..), CULong(..), CUSeconds(..), CUShort(..), CWchar(..)
  ) where

import Prelude.Core
import Data.Bits (Bits, FiniteBits)
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Word (Word16, Word32, Word64, Word8)

-- Types

newtype CBool = CBool Word8
newtype CChar = CChar Int8
newtype CClock = CClock Int64
newtype CDouble = CDouble Double
data CFile
newtype CFloat = CFloat Float
data CFpos
newtype CInt = CInt Int32
newtype CIntMax = CIntMax Int64
newtype CIntPtr = CIntPtr Int64
data CJmpBuf
newtype CLLong = CLLong Int64
newtype CLong = CLong Int64
newtype CPtrdiff = CPtrdiff Int64
newtype CSChar = CSChar Int8
newtype CShort = CShort Int16
newtype CSigAtomic = CSigAtomic Int32
newtype CSize = CSize Word64
newtype CSUSeconds = CSUSeconds Int64
newtype CTime = CTime Int64
newtype CUChar = CUChar Word8
newtype CUInt = CUInt Word32
newtype CUIntMax = CUIntMax Word64
newtype CUIntPtr = CUIntPtr Word64
newtype CULLong = CULLong Word64
newtype CULong = CULong Word64
newtype CUSeconds = CUSeconds Word32
newtype CUShort = CUShort Word16
newtype CWchar = CWchar Int32

-- Instances

instance Eq CBool
instance Ord CBool
instance Enum CBool
instance Bounded CBool
instance Show CBool
instance Read CBool
instance Num CBool
instance Real CBool
instance Integral CBool
instance Bits CBool
instance FiniteBits CBool

instance Eq CChar
instance Ord CChar
instance Enum CChar
instance Bounded CChar
instance Show CChar
instance Read CChar
instance Num CChar
instance Real CChar
instance Integral CChar
instance Bits CChar
instance FiniteBits CChar

instance Eq CClock
instance Ord CClock
instance Enum CClock
instance Show CClock
instance Read CClock
instance Num CClock
instance Real CClock

instance Eq CDouble
instance Ord CDouble
instance Enum CDouble
instance Show CDouble
instance Read CDouble
instance Num CDouble
instance Real CDouble
instance Fractional CDouble
instance Floating CDouble
instance RealFrac CDouble
instance RealFloat CDouble

instance Eq CFloat
instance Ord CFloat
instance Enum CFloat
instance Show CFloat
instance Read CFloat
instance Num CFloat
instance Real CFloat
instance Fractional CFloat
instance Floating CFloat
instance RealFrac CFloat
instance RealFloat CFloat

instance Eq CInt
instance Ord CInt
instance Enum CInt
instance Bounded CInt
instance Show CInt
instance Read CInt
instance Num CInt
instance Real CInt
instance Integral CInt
instance Bits CInt
instance FiniteBits CInt

instance Eq CIntMax
instance Ord CIntMax
instance Enum CIntMax
instance Bounded CIntMax
instance Show CIntMax
instance Read CIntMax
instance Num CIntMax
instance Real CIntMax
instance Integral CIntMax
instance Bits CIntMax
instance FiniteBits CIntMax

instance Eq CIntPtr
instance Ord CIntPtr
instance Enum CIntPtr
instance Bounded CIntPtr
instance Show CIntPtr
instance Read CIntPtr
instance Num CIntPtr
instance Real CIntPtr
instance Integral CIntPtr
instance Bits CIntPtr
instance FiniteBits CIntPtr

instance Eq CLLong
instance Ord CLLong
instance Enum CLLong
instance Bounded CLLong
instance Show CLLong
instance Read CLLong
instance Num CLLong
instance Real CLLong
instance Integral CLLong
instance Bits CLLong
instance FiniteBits CLLong

instance Eq CLong
instance Ord CLong
instance Enum CLong
instance Bounded CLong
instance Show CLong
instance Read CLong
instance Num CLong
instance Real CLong
instance Integral CLong
instance Bits CLong
instance FiniteBits CLong

instance Eq CPtrdiff
instance Ord CPtrdiff
instance Enum CPtrdiff
instance Bounded CPtrdiff
instance Show CPtrdiff
instance Read CPtrdiff
instance Num CPtrdiff
instance Real CPtrdiff
instance Integral CPtrdiff
instance Bits CPtrdiff
instance FiniteBits CPtrdiff

instance Eq CSChar
instance Ord CSChar
instance Enum CSChar
instance Bounded CSChar
instance Show CSChar
instance Read CSChar
instance Num CSChar
instance Real CSChar
instance Integral CSChar
instance Bits CSChar
instance FiniteBits CSChar

instance Eq CSUSeconds
instance Ord CSUSeconds
instance Enum CSUSeconds
instance Show CSUSeconds
instance Read CSUSeconds
instance Num CSUSeconds
instance Real CSUSeconds

instance Eq CShort
instance Ord CShort
instance Enum CShort
instance Bounded CShort
instance Show CShort
instance Read CShort
instance Num CShort
instance Real CShort
instance Integral CShort
instance Bits CShort
instance FiniteBits CShort

instance Eq CSigAtomic
instance Ord CSigAtomic
instance Enum CSigAtomic
instance Bounded CSigAtomic
instance Show CSigAtomic
instance Read CSigAtomic
instance Num CSigAtomic
instance Real CSigAtomic
instance Integral CSigAtomic
instance Bits CSigAtomic
instance FiniteBits CSigAtomic

instance Eq CSize
instance Ord CSize
instance Enum CSize
instance Bounded CSize
instance Show CSize
instance Read CSize
instance Num CSize
instance Real CSize
instance Integral CSize
instance Bits CSize
instance FiniteBits CSize

instance Eq CTime
instance Ord CTime
instance Enum CTime
instance Show CTime
instance Read CTime
instance Num CTime
instance Real CTime

instance Eq CUChar
instance Ord CUChar
instance Enum CUChar
instance Bounded CUChar
instance Show CUChar
instance Read CUChar
instance Num CUChar
instance Real CUChar
instance Integral CUChar
instance Bits CUChar
instance FiniteBits CUChar

instance Eq CUInt
instance Ord CUInt
instance Enum CUInt
instance Bounded CUInt
instance Show CUInt
instance Read CUInt
instance Num CUInt
instance Real CUInt
instance Integral CUInt
instance Bits CUInt
instance FiniteBits CUInt

instance Eq CUIntMax
instance Ord CUIntMax
instance Enum CUIntMax
instance Bounded CUIntMax
instance Show CUIntMax
instance Read CUIntMax
instance Num CUIntMax
instance Real CUIntMax
instance Integral CUIntMax
instance Bits CUIntMax
instance FiniteBits CUIntMax

instance Eq CUIntPtr
instance Ord CUIntPtr
instance Enum CUIntPtr
instance Bounded CUIntPtr
instance Show CUIntPtr
instance Read CUIntPtr
instance Num CUIntPtr
instance Real CUIntPtr
instance Integral CUIntPtr
instance Bits CUIntPtr
instance FiniteBits CUIntPtr

instance Eq CULLong
instance Ord CULLong
instance Enum CULLong
instance Bounded CULLong
instance Show CULLong
instance Read CULLong
instance Num CULLong
instance Real CULLong
instance Integral CULLong
instance Bits CULLong
instance FiniteBits CULLong

instance Eq CULong
instance Ord CULong
instance Enum CULong
instance Bounded CULong
instance Show CULong
instance Read CULong
instance Num CULong
instance Real CULong
instance Integral CULong
instance Bits CULong
instance FiniteBits CULong

instance Eq CUSeconds
instance Ord CUSeconds
instance Enum CUSeconds
instance Show CUSeconds
instance Read CUSeconds
instance Num CUSeconds
instance Real CUSeconds

instance Eq CUShort
instance Ord CUShort
instance Enum CUShort
instance Bounded CUShort
instance Show CUShort
instance Read CUShort
instance Num CUShort
instance Real CUShort
instance Integral CUShort
instance Bits CUShort
instance FiniteBits CUShort

instance Eq CWchar
instance Ord CWchar
instance Enum CWchar
instance Bounded CWchar
instance Show CWchar
instance Read CWchar
instance Num CWchar
instance Real CWchar
instance Integral CWchar
instance Bits CWchar
instance FiniteBits CWchar
