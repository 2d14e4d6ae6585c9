module GHC.ByteOrder (
  targetByteOrder,
  ByteOrder (BigEndian, LittleEndian),
  ) where
data ByteOrder = BigEndian | LittleEndian	-- ByteOrder BigEndian LittleEndian
targetByteOrder :: ByteOrder
instance Bounded ByteOrder	--; Bounded ByteOrder
instance Enum ByteOrder	--; Enum ByteOrder
instance Eq ByteOrder	--; Eq ByteOrder
instance GHC.Generics.Generic ByteOrder	--; Generic ByteOrder
instance Ord ByteOrder	--; Ord ByteOrder
instance Read ByteOrder	--; Read ByteOrder
instance Show ByteOrder	--; Show ByteOrder
type instance GHC.Generics.Rep ByteOrder = GHC.Generics.D1 ('GHC.Generics.MetaData "ByteOrder" "GHC.ByteOrder" "base" 'GHC.Types.False) ((GHC.Generics.:+:) (GHC.Generics.C1 ('GHC.Generics.MetaCons "BigEndian" 'GHC.Generics.PrefixI 'GHC.Types.False) GHC.Generics.U1) (GHC.Generics.C1 ('GHC.Generics.MetaCons "LittleEndian" 'GHC.Generics.PrefixI 'GHC.Types.False) GHC.Generics.U1))	--; Rep ByteOrder
