module Data.Text.Internal.Lazy.Search (
  indices,
  ) where
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
indices :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text -> [GHC.Int.Int64]
