module Data.Text.Internal.IO (
  hGetLineWith,
  readChunk,
  ) where
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
hGetLineWith :: forall t. ([Data.Text.Internal.Text] -> t) -> GHC.IO.Handle.Types.Handle -> IO t
readChunk :: GHC.IO.Handle.Types.Handle__ -> GHC.IO.Buffer.CharBuffer -> IO Data.Text.Internal.Text
