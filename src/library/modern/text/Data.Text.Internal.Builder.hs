module Data.Text.Internal.Builder (
  append',
  ensureFree,
  flush,
  fromLazyText,
  fromString,
  fromText,
  singleton,
  toLazyText,
  toLazyTextWith,
  writeN,
  Builder,
  ) where
import Data.Text.Lazy ()
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
type role Buffer nominal; data Buffer s = Buffer !(Data.Text.Array.MArray s) !Int !Int !Int	-- Buffer Buffer
newtype Builder = Builder {runBuilder :: forall s. (Buffer s -> GHC.ST.ST s [Data.Text.Internal.Text]) -> Buffer s -> GHC.ST.ST s [Data.Text.Internal.Text]}	-- Builder Builder runBuilder
append' :: Builder -> Builder -> Builder
ensureFree :: Int -> Builder
flush :: Builder
fromLazyText :: Data.Text.Internal.Lazy.Text -> Builder
fromString :: String -> Builder
fromText :: Data.Text.Internal.Text -> Builder
singleton :: Char -> Builder
toLazyText :: Builder -> Data.Text.Internal.Lazy.Text
toLazyTextWith :: Int -> Builder -> Data.Text.Internal.Lazy.Text
writeN :: Int -> (forall s. Data.Text.Array.MArray s -> Int -> GHC.ST.ST s ()) -> Builder
instance Eq Builder	--; Eq Builder
instance IsString Builder	--; IsString Builder
instance Monoid Builder	--; Monoid Builder
instance Ord Builder	--; Ord Builder
instance Semigroup Builder	--; Semigroup Builder
instance Show Builder	--; Show Builder
