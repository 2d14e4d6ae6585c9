module Data.Text.Lazy.Builder.Int (
  decimal,
  hexadecimal,
  ) where
import Data.Text.Lazy ()
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
data T = T !Integer !Int	-- T T
decimal :: forall a. Integral a => a -> Data.Text.Internal.Builder.Builder
hexadecimal :: forall a. Integral a => a -> Data.Text.Internal.Builder.Builder
