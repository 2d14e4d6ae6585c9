module GHC.Pack (
  packCString#,
  unpackCString,
  GHC.CString.unpackAppendCString#,
  GHC.CString.unpackCString#,
  GHC.CString.unpackFoldrCString#,
  GHC.CString.unpackNBytes#,
  ) where
type role ByteArray representational; data ByteArray ix = ByteArray ix ix GHC.Prim.ByteArray#	-- ByteArray ByteArray
type role MutableByteArray nominal representational; data MutableByteArray s ix = MutableByteArray ix ix (GHC.Prim.MutableByteArray# s)	-- MutableByteArray MutableByteArray
packCString# :: [Char] -> GHC.Prim.ByteArray#
unpackCString :: forall a. GHC.Ptr.Ptr a -> [Char]
