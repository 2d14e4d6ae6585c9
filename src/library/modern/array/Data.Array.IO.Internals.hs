module Data.Array.IO.Internals (
  castIOUArray,
  unsafeFreezeIOUArray,
  unsafeThawIOUArray,
  IOUArray (IOUArray),
  GHC.IOArray.IOArray (IOArray),
  ) where
type role IOUArray nominal nominal; newtype IOUArray i e = IOUArray (Data.Array.Base.STUArray GHC.Prim.RealWorld i e)	-- IOUArray IOUArray
castIOUArray :: forall ix a b. IOUArray ix a -> IO (IOUArray ix b)
unsafeFreezeIOUArray :: forall ix e. IOUArray ix e -> IO (Data.Array.Base.UArray ix e)
unsafeThawIOUArray :: forall ix e. Data.Array.Base.UArray ix e -> IO (IOUArray ix e)
instance forall i e. Eq (IOUArray i e)	--; Eq IOUArray
instance Data.Array.Base.MArray IOUArray Bool IO	--; MArray IOUArray Bool IO
instance Data.Array.Base.MArray IOUArray Char IO	--; MArray IOUArray Char IO
instance Data.Array.Base.MArray IOUArray Double IO	--; MArray IOUArray Double IO
instance Data.Array.Base.MArray IOUArray Float IO	--; MArray IOUArray Float IO
instance forall a. Data.Array.Base.MArray IOUArray (GHC.Ptr.FunPtr a) IO	--; MArray IOUArray FunPtr IO
instance Data.Array.Base.MArray IOUArray GHC.Int.Int16 IO	--; MArray IOUArray Int16 IO
instance Data.Array.Base.MArray IOUArray GHC.Int.Int32 IO	--; MArray IOUArray Int32 IO
instance Data.Array.Base.MArray IOUArray GHC.Int.Int64 IO	--; MArray IOUArray Int64 IO
instance Data.Array.Base.MArray IOUArray GHC.Int.Int8 IO	--; MArray IOUArray Int8 IO
instance Data.Array.Base.MArray IOUArray Int IO	--; MArray IOUArray Int IO
instance forall a. Data.Array.Base.MArray IOUArray (GHC.Ptr.Ptr a) IO	--; MArray IOUArray Ptr IO
instance forall a. Data.Array.Base.MArray IOUArray (GHC.Stable.StablePtr a) IO	--; MArray IOUArray StablePtr IO
instance Data.Array.Base.MArray IOUArray GHC.Word.Word16 IO	--; MArray IOUArray Word16 IO
instance Data.Array.Base.MArray IOUArray GHC.Word.Word32 IO	--; MArray IOUArray Word32 IO
instance Data.Array.Base.MArray IOUArray GHC.Word.Word64 IO	--; MArray IOUArray Word64 IO
instance Data.Array.Base.MArray IOUArray GHC.Word.Word8 IO	--; MArray IOUArray Word8 IO
instance Data.Array.Base.MArray IOUArray Word IO	--; MArray IOUArray Word IO
