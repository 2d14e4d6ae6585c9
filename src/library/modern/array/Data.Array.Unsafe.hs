module Data.Array.Unsafe (
  Data.Array.Base.castSTUArray,
  Data.Array.Base.unsafeFreeze,
  Data.Array.Base.unsafeThaw,
  Data.Array.IO.Internals.castIOUArray,
  Data.Array.Storable.Internals.unsafeForeignPtrToStorableArray,
  ) where
