module Foreign.Storable (
  Storable (alignment, peek, peekByteOff, peekElemOff, poke, pokeByteOff, pokeElemOff, sizeOf),
  ) where
class Storable a where {sizeOf :: a -> Int; alignment :: a -> Int; peekElemOff :: GHC.Ptr.Ptr a -> Int -> IO a; pokeElemOff :: GHC.Ptr.Ptr a -> Int -> a -> IO (); peekByteOff :: forall b. GHC.Ptr.Ptr b -> Int -> IO a; pokeByteOff :: forall b. GHC.Ptr.Ptr b -> Int -> a -> IO (); peek :: GHC.Ptr.Ptr a -> IO a; poke :: GHC.Ptr.Ptr a -> a -> IO ()}	-- Storable sizeOf alignment peekElemOff pokeElemOff peekByteOff pokeByteOff peek poke
instance Storable ()	--; Storable _
instance Storable Bool	--; Storable Bool
instance Storable Char	--; Storable Char
instance Storable Double	--; Storable Double
instance Storable GHC.Fingerprint.Type.Fingerprint	--; Storable Fingerprint
instance Storable Float	--; Storable Float
instance forall a. Storable (GHC.Ptr.FunPtr a)	--; Storable FunPtr
instance Storable Int	--; Storable Int
instance Storable GHC.Int.Int16	--; Storable Int16
instance Storable GHC.Int.Int32	--; Storable Int32
instance Storable GHC.Int.Int64	--; Storable Int64
instance Storable GHC.Int.Int8	--; Storable Int8
instance forall a. Storable (GHC.Ptr.Ptr a)	--; Storable Ptr
instance forall a. (Storable a, Integral a) => Storable (GHC.Real.Ratio a)	--; Storable Ratio
instance forall a. Storable (GHC.Stable.StablePtr a)	--; Storable StablePtr
instance Storable Word	--; Storable Word
instance Storable GHC.Word.Word16	--; Storable Word16
instance Storable GHC.Word.Word32	--; Storable Word32
instance Storable GHC.Word.Word64	--; Storable Word64
instance Storable GHC.Word.Word8	--; Storable Word8
