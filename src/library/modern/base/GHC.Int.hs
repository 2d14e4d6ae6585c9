module GHC.Int (
  eqInt16,
  eqInt32,
  eqInt64,
  eqInt8,
  geInt16,
  geInt32,
  geInt64,
  geInt8,
  gtInt16,
  gtInt32,
  gtInt64,
  gtInt8,
  leInt16,
  leInt32,
  leInt64,
  leInt8,
  ltInt16,
  ltInt32,
  ltInt64,
  ltInt8,
  neInt16,
  neInt32,
  neInt64,
  neInt8,
  uncheckedIShiftL64#,
  uncheckedIShiftRA64#,
  GHC.Classes.eqInt,
  GHC.Classes.geInt,
  GHC.Classes.gtInt,
  GHC.Classes.leInt,
  GHC.Classes.ltInt,
  GHC.Classes.neInt,
  Int16 (I16#),
  Int32 (I32#),
  Int64 (I64#),
  Int8 (I8#),
  GHC.Types.Int (I#),
  ) where
data Int16 = I16# GHC.Prim.Int#	-- Int16 I16#
data Int32 = I32# GHC.Prim.Int#	-- Int32 I32#
data Int64 = I64# GHC.Prim.Int#	-- Int64 I64#
data Int8 = I8# GHC.Prim.Int#	-- Int8 I8#
eqInt16 :: Int16 -> Int16 -> Bool
eqInt32 :: Int32 -> Int32 -> Bool
eqInt64 :: Int64 -> Int64 -> Bool
eqInt8 :: Int8 -> Int8 -> Bool
geInt16 :: Int16 -> Int16 -> Bool
geInt32 :: Int32 -> Int32 -> Bool
geInt64 :: Int64 -> Int64 -> Bool
geInt8 :: Int8 -> Int8 -> Bool
gtInt16 :: Int16 -> Int16 -> Bool
gtInt32 :: Int32 -> Int32 -> Bool
gtInt64 :: Int64 -> Int64 -> Bool
gtInt8 :: Int8 -> Int8 -> Bool
leInt16 :: Int16 -> Int16 -> Bool
leInt32 :: Int32 -> Int32 -> Bool
leInt64 :: Int64 -> Int64 -> Bool
leInt8 :: Int8 -> Int8 -> Bool
ltInt16 :: Int16 -> Int16 -> Bool
ltInt32 :: Int32 -> Int32 -> Bool
ltInt64 :: Int64 -> Int64 -> Bool
ltInt8 :: Int8 -> Int8 -> Bool
neInt16 :: Int16 -> Int16 -> Bool
neInt32 :: Int32 -> Int32 -> Bool
neInt64 :: Int64 -> Int64 -> Bool
neInt8 :: Int8 -> Int8 -> Bool
uncheckedIShiftL64# :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
uncheckedIShiftRA64# :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
instance Data.Bits.Bits Int16	--; Bits Int16
instance Data.Bits.Bits Int32	--; Bits Int32
instance Data.Bits.Bits Int64	--; Bits Int64
instance Data.Bits.Bits Int8	--; Bits Int8
instance Bounded Int16	--; Bounded Int16
instance Bounded Int32	--; Bounded Int32
instance Bounded Int64	--; Bounded Int64
instance Bounded Int8	--; Bounded Int8
instance Enum Int16	--; Enum Int16
instance Enum Int32	--; Enum Int32
instance Enum Int64	--; Enum Int64
instance Enum Int8	--; Enum Int8
instance Eq Int16	--; Eq Int16
instance Eq Int32	--; Eq Int32
instance Eq Int64	--; Eq Int64
instance Eq Int8	--; Eq Int8
instance Data.Bits.FiniteBits Int16	--; FiniteBits Int16
instance Data.Bits.FiniteBits Int32	--; FiniteBits Int32
instance Data.Bits.FiniteBits Int64	--; FiniteBits Int64
instance Data.Bits.FiniteBits Int8	--; FiniteBits Int8
instance Integral Int16	--; Integral Int16
instance Integral Int32	--; Integral Int32
instance Integral Int64	--; Integral Int64
instance Integral Int8	--; Integral Int8
instance GHC.Ix.Ix Int16	--; Ix Int16
instance GHC.Ix.Ix Int32	--; Ix Int32
instance GHC.Ix.Ix Int64	--; Ix Int64
instance GHC.Ix.Ix Int8	--; Ix Int8
instance Num Int16	--; Num Int16
instance Num Int32	--; Num Int32
instance Num Int64	--; Num Int64
instance Num Int8	--; Num Int8
instance Ord Int16	--; Ord Int16
instance Ord Int32	--; Ord Int32
instance Ord Int64	--; Ord Int64
instance Ord Int8	--; Ord Int8
instance Read Int16	--; Read Int16
instance Read Int32	--; Read Int32
instance Read Int64	--; Read Int64
instance Read Int8	--; Read Int8
instance Real Int16	--; Real Int16
instance Real Int32	--; Real Int32
instance Real Int64	--; Real Int64
instance Real Int8	--; Real Int8
instance Show Int16	--; Show Int16
instance Show Int32	--; Show Int32
instance Show Int64	--; Show Int64
instance Show Int8	--; Show Int8
