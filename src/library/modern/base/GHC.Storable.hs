module GHC.Storable (
  readDoubleOffPtr,
  readFloatOffPtr,
  readFunPtrOffPtr,
  readInt16OffPtr,
  readInt32OffPtr,
  readInt64OffPtr,
  readInt8OffPtr,
  readIntOffPtr,
  readPtrOffPtr,
  readStablePtrOffPtr,
  readWideCharOffPtr,
  readWord16OffPtr,
  readWord32OffPtr,
  readWord64OffPtr,
  readWord8OffPtr,
  readWordOffPtr,
  writeDoubleOffPtr,
  writeFloatOffPtr,
  writeFunPtrOffPtr,
  writeInt16OffPtr,
  writeInt32OffPtr,
  writeInt64OffPtr,
  writeInt8OffPtr,
  writeIntOffPtr,
  writePtrOffPtr,
  writeStablePtrOffPtr,
  writeWideCharOffPtr,
  writeWord16OffPtr,
  writeWord32OffPtr,
  writeWord64OffPtr,
  writeWord8OffPtr,
  writeWordOffPtr,
  ) where
readDoubleOffPtr :: GHC.Ptr.Ptr Double -> Int -> IO Double
readFloatOffPtr :: GHC.Ptr.Ptr Float -> Int -> IO Float
readFunPtrOffPtr :: forall a. GHC.Ptr.Ptr (GHC.Ptr.FunPtr a) -> Int -> IO (GHC.Ptr.FunPtr a)
readInt16OffPtr :: GHC.Ptr.Ptr GHC.Int.Int16 -> Int -> IO GHC.Int.Int16
readInt32OffPtr :: GHC.Ptr.Ptr GHC.Int.Int32 -> Int -> IO GHC.Int.Int32
readInt64OffPtr :: GHC.Ptr.Ptr GHC.Int.Int64 -> Int -> IO GHC.Int.Int64
readInt8OffPtr :: GHC.Ptr.Ptr GHC.Int.Int8 -> Int -> IO GHC.Int.Int8
readIntOffPtr :: GHC.Ptr.Ptr Int -> Int -> IO Int
readPtrOffPtr :: forall a. GHC.Ptr.Ptr (GHC.Ptr.Ptr a) -> Int -> IO (GHC.Ptr.Ptr a)
readStablePtrOffPtr :: forall a. GHC.Ptr.Ptr (GHC.Stable.StablePtr a) -> Int -> IO (GHC.Stable.StablePtr a)
readWideCharOffPtr :: GHC.Ptr.Ptr Char -> Int -> IO Char
readWord16OffPtr :: GHC.Ptr.Ptr GHC.Word.Word16 -> Int -> IO GHC.Word.Word16
readWord32OffPtr :: GHC.Ptr.Ptr GHC.Word.Word32 -> Int -> IO GHC.Word.Word32
readWord64OffPtr :: GHC.Ptr.Ptr GHC.Word.Word64 -> Int -> IO GHC.Word.Word64
readWord8OffPtr :: GHC.Ptr.Ptr GHC.Word.Word8 -> Int -> IO GHC.Word.Word8
readWordOffPtr :: GHC.Ptr.Ptr Word -> Int -> IO Word
writeDoubleOffPtr :: GHC.Ptr.Ptr Double -> Int -> Double -> IO ()
writeFloatOffPtr :: GHC.Ptr.Ptr Float -> Int -> Float -> IO ()
writeFunPtrOffPtr :: forall a. GHC.Ptr.Ptr (GHC.Ptr.FunPtr a) -> Int -> GHC.Ptr.FunPtr a -> IO ()
writeInt16OffPtr :: GHC.Ptr.Ptr GHC.Int.Int16 -> Int -> GHC.Int.Int16 -> IO ()
writeInt32OffPtr :: GHC.Ptr.Ptr GHC.Int.Int32 -> Int -> GHC.Int.Int32 -> IO ()
writeInt64OffPtr :: GHC.Ptr.Ptr GHC.Int.Int64 -> Int -> GHC.Int.Int64 -> IO ()
writeInt8OffPtr :: GHC.Ptr.Ptr GHC.Int.Int8 -> Int -> GHC.Int.Int8 -> IO ()
writeIntOffPtr :: GHC.Ptr.Ptr Int -> Int -> Int -> IO ()
writePtrOffPtr :: forall a. GHC.Ptr.Ptr (GHC.Ptr.Ptr a) -> Int -> GHC.Ptr.Ptr a -> IO ()
writeStablePtrOffPtr :: forall a. GHC.Ptr.Ptr (GHC.Stable.StablePtr a) -> Int -> GHC.Stable.StablePtr a -> IO ()
writeWideCharOffPtr :: GHC.Ptr.Ptr Char -> Int -> Char -> IO ()
writeWord16OffPtr :: GHC.Ptr.Ptr GHC.Word.Word16 -> Int -> GHC.Word.Word16 -> IO ()
writeWord32OffPtr :: GHC.Ptr.Ptr GHC.Word.Word32 -> Int -> GHC.Word.Word32 -> IO ()
writeWord64OffPtr :: GHC.Ptr.Ptr GHC.Word.Word64 -> Int -> GHC.Word.Word64 -> IO ()
writeWord8OffPtr :: GHC.Ptr.Ptr GHC.Word.Word8 -> Int -> GHC.Word.Word8 -> IO ()
writeWordOffPtr :: GHC.Ptr.Ptr Word -> Int -> Word -> IO ()
