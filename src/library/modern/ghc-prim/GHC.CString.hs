module GHC.CString (
  cstringLength#,
  unpackAppendCString#,
  unpackAppendCStringUtf8#,
  unpackCString#,
  unpackCStringUtf8#,
  unpackFoldrCString#,
  unpackFoldrCStringUtf8#,
  unpackNBytes#,
  ) where
data Bytes = One | Two | Three | Four	-- Bytes One Two Three Four
cstringLength# :: GHC.Prim.Addr# -> GHC.Prim.Int#
unpackAppendCString# :: GHC.Prim.Addr# -> [Char] -> [Char]
unpackAppendCStringUtf8# :: GHC.Prim.Addr# -> [Char] -> [Char]
unpackCString# :: GHC.Prim.Addr# -> [Char]
unpackCStringUtf8# :: GHC.Prim.Addr# -> [Char]
unpackFoldrCString# :: forall a. GHC.Prim.Addr# -> (Char -> a -> a) -> a -> a
unpackFoldrCStringUtf8# :: forall a. GHC.Prim.Addr# -> (Char -> a -> a) -> a -> a
unpackNBytes# :: GHC.Prim.Addr# -> GHC.Prim.Int# -> [Char]
