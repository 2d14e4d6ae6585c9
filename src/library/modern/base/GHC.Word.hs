module GHC.Word (
  bitReverse16,
  bitReverse32,
  bitReverse64,
  bitReverse8,
  byteSwap16,
  byteSwap32,
  byteSwap64,
  eqWord16,
  eqWord32,
  eqWord64,
  eqWord8,
  geWord16,
  geWord32,
  geWord64,
  geWord8,
  gtWord16,
  gtWord32,
  gtWord64,
  gtWord8,
  leWord16,
  leWord32,
  leWord64,
  leWord8,
  ltWord16,
  ltWord32,
  ltWord64,
  ltWord8,
  neWord16,
  neWord32,
  neWord64,
  neWord8,
  uncheckedShiftL64#,
  uncheckedShiftRL64#,
  GHC.Classes.eqWord,
  GHC.Classes.geWord,
  GHC.Classes.gtWord,
  GHC.Classes.leWord,
  GHC.Classes.ltWord,
  GHC.Classes.neWord,
  Word16 (W16#),
  Word32 (W32#),
  Word64 (W64#),
  Word8 (W8#),
  GHC.Types.Word (W#),
  ) where
data Word16 = W16# GHC.Prim.Word#	-- Word16 W16#
data Word32 = W32# GHC.Prim.Word#	-- Word32 W32#
data Word64 = W64# GHC.Prim.Word#	-- Word64 W64#
data Word8 = W8# GHC.Prim.Word#	-- Word8 W8#
bitReverse16 :: Word16 -> Word16
bitReverse32 :: Word32 -> Word32
bitReverse64 :: Word64 -> Word64
bitReverse8 :: Word8 -> Word8
byteSwap16 :: Word16 -> Word16
byteSwap32 :: Word32 -> Word32
byteSwap64 :: Word64 -> Word64
eqWord16 :: Word16 -> Word16 -> Bool
eqWord32 :: Word32 -> Word32 -> Bool
eqWord64 :: Word64 -> Word64 -> Bool
eqWord8 :: Word8 -> Word8 -> Bool
geWord16 :: Word16 -> Word16 -> Bool
geWord32 :: Word32 -> Word32 -> Bool
geWord64 :: Word64 -> Word64 -> Bool
geWord8 :: Word8 -> Word8 -> Bool
gtWord16 :: Word16 -> Word16 -> Bool
gtWord32 :: Word32 -> Word32 -> Bool
gtWord64 :: Word64 -> Word64 -> Bool
gtWord8 :: Word8 -> Word8 -> Bool
leWord16 :: Word16 -> Word16 -> Bool
leWord32 :: Word32 -> Word32 -> Bool
leWord64 :: Word64 -> Word64 -> Bool
leWord8 :: Word8 -> Word8 -> Bool
ltWord16 :: Word16 -> Word16 -> Bool
ltWord32 :: Word32 -> Word32 -> Bool
ltWord64 :: Word64 -> Word64 -> Bool
ltWord8 :: Word8 -> Word8 -> Bool
neWord16 :: Word16 -> Word16 -> Bool
neWord32 :: Word32 -> Word32 -> Bool
neWord64 :: Word64 -> Word64 -> Bool
neWord8 :: Word8 -> Word8 -> Bool
uncheckedShiftL64# :: GHC.Prim.Word# -> GHC.Prim.Int# -> GHC.Prim.Word#
uncheckedShiftRL64# :: GHC.Prim.Word# -> GHC.Prim.Int# -> GHC.Prim.Word#
instance Data.Bits.Bits Word16	--; Bits Word16
instance Data.Bits.Bits Word32	--; Bits Word32
instance Data.Bits.Bits Word64	--; Bits Word64
instance Data.Bits.Bits Word8	--; Bits Word8
instance Bounded Word16	--; Bounded Word16
instance Bounded Word32	--; Bounded Word32
instance Bounded Word64	--; Bounded Word64
instance Bounded Word8	--; Bounded Word8
instance Enum Word16	--; Enum Word16
instance Enum Word32	--; Enum Word32
instance Enum Word64	--; Enum Word64
instance Enum Word8	--; Enum Word8
instance Eq Word16	--; Eq Word16
instance Eq Word32	--; Eq Word32
instance Eq Word64	--; Eq Word64
instance Eq Word8	--; Eq Word8
instance Data.Bits.FiniteBits Word16	--; FiniteBits Word16
instance Data.Bits.FiniteBits Word32	--; FiniteBits Word32
instance Data.Bits.FiniteBits Word64	--; FiniteBits Word64
instance Data.Bits.FiniteBits Word8	--; FiniteBits Word8
instance Integral Word16	--; Integral Word16
instance Integral Word32	--; Integral Word32
instance Integral Word64	--; Integral Word64
instance Integral Word8	--; Integral Word8
instance GHC.Ix.Ix Word16	--; Ix Word16
instance GHC.Ix.Ix Word32	--; Ix Word32
instance GHC.Ix.Ix Word64	--; Ix Word64
instance GHC.Ix.Ix Word8	--; Ix Word8
instance Num Word16	--; Num Word16
instance Num Word32	--; Num Word32
instance Num Word64	--; Num Word64
instance Num Word8	--; Num Word8
instance Ord Word16	--; Ord Word16
instance Ord Word32	--; Ord Word32
instance Ord Word64	--; Ord Word64
instance Ord Word8	--; Ord Word8
instance Real Word16	--; Real Word16
instance Real Word32	--; Real Word32
instance Real Word64	--; Real Word64
instance Real Word8	--; Real Word8
instance Show Word16	--; Show Word16
instance Show Word32	--; Show Word32
instance Show Word64	--; Show Word64
instance Show Word8	--; Show Word8
