module Data.Text.Lazy.Read (
  decimal,
  double,
  hexadecimal,
  rational,
  signed,
  Reader,
  ) where
import Data.Text.Lazy ()
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
type Parser = (Data.Text.Internal.Read.IParser Data.Text.Internal.Lazy.Text :: * -> *)	-- Parser
type Reader a = Data.Text.Internal.Read.IReader Data.Text.Internal.Lazy.Text a	-- Reader
decimal :: forall a. Integral a => Reader a
double :: Reader Double
hexadecimal :: forall a. Integral a => Reader a
rational :: forall a. Fractional a => Reader a
signed :: forall a. Num a => Reader a -> Reader a
