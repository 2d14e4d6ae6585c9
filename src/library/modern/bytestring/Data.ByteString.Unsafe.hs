module Data.ByteString.Unsafe (
  Data.ByteString.Internal.unsafePackAddress,
  unsafeDrop,
  unsafeFinalize,
  unsafeHead,
  unsafeIndex,
  unsafeInit,
  unsafeLast,
  unsafePackAddressLen,
  unsafePackCString,
  unsafePackCStringFinalizer,
  unsafePackCStringLen,
  unsafePackMallocCString,
  unsafePackMallocCStringLen,
  unsafeTail,
  unsafeTake,
  unsafeUseAsCString,
  unsafeUseAsCStringLen,
  ) where
unsafeDrop :: Int -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
unsafeFinalize :: Data.ByteString.Internal.ByteString -> IO ()
unsafeHead :: Data.ByteString.Internal.ByteString -> GHC.Word.Word8
unsafeIndex :: Data.ByteString.Internal.ByteString -> Int -> GHC.Word.Word8
unsafeInit :: Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
unsafeLast :: Data.ByteString.Internal.ByteString -> GHC.Word.Word8
unsafePackAddressLen :: Int -> GHC.Prim.Addr# -> IO Data.ByteString.Internal.ByteString
unsafePackCString :: Foreign.C.String.CString -> IO Data.ByteString.Internal.ByteString
unsafePackCStringFinalizer :: GHC.Ptr.Ptr GHC.Word.Word8 -> Int -> IO () -> IO Data.ByteString.Internal.ByteString
unsafePackCStringLen :: Foreign.C.String.CStringLen -> IO Data.ByteString.Internal.ByteString
unsafePackMallocCString :: Foreign.C.String.CString -> IO Data.ByteString.Internal.ByteString
unsafePackMallocCStringLen :: Foreign.C.String.CStringLen -> IO Data.ByteString.Internal.ByteString
unsafeTail :: Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
unsafeTake :: Int -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
unsafeUseAsCString :: forall a. Data.ByteString.Internal.ByteString -> (Foreign.C.String.CString -> IO a) -> IO a
unsafeUseAsCStringLen :: forall a. Data.ByteString.Internal.ByteString -> (Foreign.C.String.CStringLen -> IO a) -> IO a
