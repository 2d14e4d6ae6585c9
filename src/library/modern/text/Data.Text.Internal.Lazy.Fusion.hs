module Data.Text.Internal.Lazy.Fusion (
  countChar,
  index,
  length,
  stream,
  unfoldrN,
  unstream,
  unstreamChunks,
  ) where
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
countChar :: Char -> Data.Text.Internal.Fusion.Types.Stream Char -> GHC.Int.Int64
index :: Data.Text.Internal.Fusion.Types.Stream Char -> GHC.Int.Int64 -> Char
length :: Data.Text.Internal.Fusion.Types.Stream Char -> GHC.Int.Int64
stream :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Fusion.Types.Stream Char
unfoldrN :: forall a. GHC.Int.Int64 -> (a -> Maybe (Char, a)) -> a -> Data.Text.Internal.Fusion.Types.Stream Char
unstream :: Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Lazy.Text
unstreamChunks :: Int -> Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Lazy.Text
