module Data.ByteString.Short.Internal (
  copyToPtr,
  createFromPtr,
  empty,
  fromShort,
  index,
  length,
  null,
  pack,
  packCString,
  packCStringLen,
  toShort,
  unpack,
  unsafeIndex,
  useAsCString,
  useAsCStringLen,
  ShortByteString (SBS),
  ) where
data BA = BA# GHC.Prim.ByteArray#	-- BA BA#
type role MBA nominal; data MBA s = MBA# (GHC.Prim.MutableByteArray# s)	-- MBA MBA#
data ShortByteString = SBS GHC.Prim.ByteArray#	-- ShortByteString SBS
copyToPtr :: forall a. ShortByteString -> Int -> GHC.Ptr.Ptr a -> Int -> IO ()
createFromPtr :: forall a. GHC.Ptr.Ptr a -> Int -> IO ShortByteString
empty :: ShortByteString
fromShort :: ShortByteString -> Data.ByteString.Internal.ByteString
index :: ShortByteString -> Int -> GHC.Word.Word8
length :: ShortByteString -> Int
null :: ShortByteString -> Bool
pack :: [GHC.Word.Word8] -> ShortByteString
packCString :: Foreign.C.String.CString -> IO ShortByteString
packCStringLen :: Foreign.C.String.CStringLen -> IO ShortByteString
toShort :: Data.ByteString.Internal.ByteString -> ShortByteString
unpack :: ShortByteString -> [GHC.Word.Word8]
unsafeIndex :: ShortByteString -> Int -> GHC.Word.Word8
useAsCString :: forall a. ShortByteString -> (Foreign.C.String.CString -> IO a) -> IO a
useAsCStringLen :: forall a. ShortByteString -> (Foreign.C.String.CStringLen -> IO a) -> IO a
instance Data.Data.Data ShortByteString	--; Data ShortByteString
instance Eq ShortByteString	--; Eq ShortByteString
instance GHC.Exts.IsList ShortByteString	--; IsList ShortByteString
instance IsString ShortByteString	--; IsString ShortByteString
instance Monoid ShortByteString	--; Monoid ShortByteString
instance Control.DeepSeq.NFData ShortByteString	--; NFData ShortByteString
instance Ord ShortByteString	--; Ord ShortByteString
instance Read ShortByteString	--; Read ShortByteString
instance Semigroup ShortByteString	--; Semigroup ShortByteString
instance Show ShortByteString	--; Show ShortByteString
type instance GHC.Exts.Item ShortByteString = GHC.Word.Word8	--; Item ShortByteString
