module Data.Array.Storable.Internals (
  touchStorableArray,
  unsafeForeignPtrToStorableArray,
  withStorableArray,
  StorableArray (StorableArray),
  ) where
type role StorableArray nominal nominal; data StorableArray i e = StorableArray !i !i Int !(GHC.ForeignPtr.ForeignPtr e)	-- StorableArray StorableArray
touchStorableArray :: forall i e. StorableArray i e -> IO ()
unsafeForeignPtrToStorableArray :: forall i e. GHC.Ix.Ix i => GHC.ForeignPtr.ForeignPtr e -> (i, i) -> IO (StorableArray i e)
withStorableArray :: forall i e a. StorableArray i e -> (GHC.Ptr.Ptr e -> IO a) -> IO a
instance forall e. Foreign.Storable.Storable e => Data.Array.Base.MArray StorableArray e IO	--; MArray StorableArray _ IO
