module Data.Bits (
  bitDefault,
  popCountDefault,
  testBitDefault,
  toIntegralSized,
  Bits ((.&.), (.|.), bit, bitSize, bitSizeMaybe, clearBit, complement, complementBit, isSigned, popCount, rotate, rotateL, rotateR, setBit, shift, shiftL, shiftR, testBit, unsafeShiftL, unsafeShiftR, xor, zeroBits),
  FiniteBits (countLeadingZeros, countTrailingZeros, finiteBitSize),
  ) where
class Eq a => Bits a where {(.&.) :: a -> a -> a; (.|.) :: a -> a -> a; xor :: a -> a -> a; complement :: a -> a; shift :: a -> Int -> a; rotate :: a -> Int -> a; zeroBits :: a; bit :: Int -> a; setBit :: a -> Int -> a; clearBit :: a -> Int -> a; complementBit :: a -> Int -> a; testBit :: a -> Int -> Bool; bitSizeMaybe :: a -> Maybe Int; bitSize :: a -> Int; isSigned :: a -> Bool; shiftL :: a -> Int -> a; unsafeShiftL :: a -> Int -> a; shiftR :: a -> Int -> a; unsafeShiftR :: a -> Int -> a; rotateL :: a -> Int -> a; rotateR :: a -> Int -> a; popCount :: a -> Int}; infixl 7 .&.; infixl 5 .|.; infixl 6 `xor`; infixl 8 `shift`; infixl 8 `rotate`; infixl 8 `shiftL`; infixl 8 `shiftR`; infixl 8 `rotateL`; infixl 8 `rotateR`	-- Bits .&. .|. xor complement shift rotate zeroBits bit setBit clearBit complementBit testBit bitSizeMaybe bitSize isSigned shiftL unsafeShiftL shiftR unsafeShiftR rotateL rotateR popCount
class Bits b => FiniteBits b where {finiteBitSize :: b -> Int; countLeadingZeros :: b -> Int; countTrailingZeros :: b -> Int}	-- FiniteBits finiteBitSize countLeadingZeros countTrailingZeros
bitDefault :: forall a. (Bits a, Num a) => Int -> a
popCountDefault :: forall a. (Bits a, Num a) => a -> Int
testBitDefault :: forall a. (Bits a, Num a) => a -> Int -> Bool
toIntegralSized :: forall a b. (Integral a, Integral b, Bits a, Bits b) => a -> Maybe b
instance Bits Bool	--; Bits Bool
instance Bits Int	--; Bits Int
instance Bits Integer	--; Bits Integer
instance Bits GHC.Num.Natural.Natural	--; Bits Natural
instance Bits Word	--; Bits Word
instance FiniteBits Bool	--; FiniteBits Bool
instance FiniteBits Int	--; FiniteBits Int
instance FiniteBits Word	--; FiniteBits Word
