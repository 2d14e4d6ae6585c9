module Data.ByteString.Internal (
  GHC.ForeignPtr.unsafeWithForeignPtr,
  accursedUnutterablePerformIO,
  c2w,
  c_count,
  c_free_finalizer,
  c_intersperse,
  c_maximum,
  c_minimum,
  c_reverse,
  c_strlen,
  checkedAdd,
  create,
  createAndTrim,
  createAndTrim',
  createUptoN,
  createUptoN',
  fromForeignPtr,
  inlinePerformIO,
  isSpaceChar8,
  isSpaceWord8,
  mallocByteString,
  memchr,
  memcmp,
  memcpy,
  memset,
  nullForeignPtr,
  packBytes,
  packChars,
  packUptoLenBytes,
  packUptoLenChars,
  toForeignPtr,
  unpackAppendBytesLazy,
  unpackAppendBytesStrict,
  unpackAppendCharsLazy,
  unpackAppendCharsStrict,
  unpackBytes,
  unpackChars,
  unsafeCreate,
  unsafeCreateUptoN,
  unsafeCreateUptoN',
  unsafePackAddress,
  unsafePackLenBytes,
  unsafePackLenChars,
  w2c,
  ByteString (PS),
  ) where
data ByteString = PS !(GHC.ForeignPtr.ForeignPtr GHC.Word.Word8) !Int !Int	-- ByteString PS
accursedUnutterablePerformIO :: forall a. IO a -> a
c2w :: Char -> GHC.Word.Word8
c_count :: GHC.Ptr.Ptr GHC.Word.Word8 -> Foreign.C.Types.CULong -> GHC.Word.Word8 -> IO Foreign.C.Types.CULong
c_free_finalizer :: GHC.Ptr.FunPtr (GHC.Ptr.Ptr GHC.Word.Word8 -> IO ())
c_intersperse :: GHC.Ptr.Ptr GHC.Word.Word8 -> GHC.Ptr.Ptr GHC.Word.Word8 -> Foreign.C.Types.CULong -> GHC.Word.Word8 -> IO ()
c_maximum :: GHC.Ptr.Ptr GHC.Word.Word8 -> Foreign.C.Types.CULong -> IO GHC.Word.Word8
c_minimum :: GHC.Ptr.Ptr GHC.Word.Word8 -> Foreign.C.Types.CULong -> IO GHC.Word.Word8
c_reverse :: GHC.Ptr.Ptr GHC.Word.Word8 -> GHC.Ptr.Ptr GHC.Word.Word8 -> Foreign.C.Types.CULong -> IO ()
c_strlen :: Foreign.C.String.CString -> IO Foreign.C.Types.CSize
checkedAdd :: String -> Int -> Int -> Int
create :: Int -> (GHC.Ptr.Ptr GHC.Word.Word8 -> IO ()) -> IO ByteString
createAndTrim :: Int -> (GHC.Ptr.Ptr GHC.Word.Word8 -> IO Int) -> IO ByteString
createAndTrim' :: forall a. Int -> (GHC.Ptr.Ptr GHC.Word.Word8 -> IO (Int, Int, a)) -> IO (ByteString, a)
createUptoN :: Int -> (GHC.Ptr.Ptr GHC.Word.Word8 -> IO Int) -> IO ByteString
createUptoN' :: forall a. Int -> (GHC.Ptr.Ptr GHC.Word.Word8 -> IO (Int, a)) -> IO (ByteString, a)
fromForeignPtr :: GHC.ForeignPtr.ForeignPtr GHC.Word.Word8 -> Int -> Int -> ByteString
inlinePerformIO :: forall a. IO a -> a
isSpaceChar8 :: Char -> Bool
isSpaceWord8 :: GHC.Word.Word8 -> Bool
mallocByteString :: forall a. Int -> IO (GHC.ForeignPtr.ForeignPtr a)
memchr :: GHC.Ptr.Ptr GHC.Word.Word8 -> GHC.Word.Word8 -> Foreign.C.Types.CSize -> IO (GHC.Ptr.Ptr GHC.Word.Word8)
memcmp :: GHC.Ptr.Ptr GHC.Word.Word8 -> GHC.Ptr.Ptr GHC.Word.Word8 -> Int -> IO Foreign.C.Types.CInt
memcpy :: GHC.Ptr.Ptr GHC.Word.Word8 -> GHC.Ptr.Ptr GHC.Word.Word8 -> Int -> IO ()
memset :: GHC.Ptr.Ptr GHC.Word.Word8 -> GHC.Word.Word8 -> Foreign.C.Types.CSize -> IO (GHC.Ptr.Ptr GHC.Word.Word8)
nullForeignPtr :: GHC.ForeignPtr.ForeignPtr GHC.Word.Word8
packBytes :: [GHC.Word.Word8] -> ByteString
packChars :: [Char] -> ByteString
packUptoLenBytes :: Int -> [GHC.Word.Word8] -> (ByteString, [GHC.Word.Word8])
packUptoLenChars :: Int -> [Char] -> (ByteString, [Char])
toForeignPtr :: ByteString -> (GHC.ForeignPtr.ForeignPtr GHC.Word.Word8, Int, Int)
unpackAppendBytesLazy :: ByteString -> [GHC.Word.Word8] -> [GHC.Word.Word8]
unpackAppendBytesStrict :: ByteString -> [GHC.Word.Word8] -> [GHC.Word.Word8]
unpackAppendCharsLazy :: ByteString -> [Char] -> [Char]
unpackAppendCharsStrict :: ByteString -> [Char] -> [Char]
unpackBytes :: ByteString -> [GHC.Word.Word8]
unpackChars :: ByteString -> [Char]
unsafeCreate :: Int -> (GHC.Ptr.Ptr GHC.Word.Word8 -> IO ()) -> ByteString
unsafeCreateUptoN :: Int -> (GHC.Ptr.Ptr GHC.Word.Word8 -> IO Int) -> ByteString
unsafeCreateUptoN' :: forall a. Int -> (GHC.Ptr.Ptr GHC.Word.Word8 -> IO (Int, a)) -> (ByteString, a)
unsafePackAddress :: GHC.Prim.Addr# -> IO ByteString
unsafePackLenBytes :: Int -> [GHC.Word.Word8] -> ByteString
unsafePackLenChars :: Int -> [Char] -> ByteString
w2c :: GHC.Word.Word8 -> Char
instance Data.Data.Data ByteString	--; Data ByteString
instance Eq ByteString	--; Eq ByteString
instance GHC.Exts.IsList ByteString	--; IsList ByteString
instance IsString ByteString	--; IsString ByteString
instance Monoid ByteString	--; Monoid ByteString
instance Control.DeepSeq.NFData ByteString	--; NFData ByteString
instance Ord ByteString	--; Ord ByteString
instance Read ByteString	--; Read ByteString
instance Semigroup ByteString	--; Semigroup ByteString
instance Show ByteString	--; Show ByteString
type instance GHC.Exts.Item ByteString = GHC.Word.Word8	--; Item ByteString
