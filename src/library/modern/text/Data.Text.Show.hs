module Data.Text.Show (
  singleton,
  unpack,
  unpackCString#,
  ) where
import Data.Text.Show ()
singleton :: Char -> Data.Text.Internal.Text
unpack :: Data.Text.Internal.Text -> String
unpackCString# :: GHC.Prim.Addr# -> Data.Text.Internal.Text
instance Show Data.Text.Internal.Text	--; orphan Show Text
