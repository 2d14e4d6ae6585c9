module Data.Text.Lazy.Builder (
  Data.Text.Internal.Builder.flush,
  Data.Text.Internal.Builder.fromLazyText,
  Data.Text.Internal.Builder.fromString,
  Data.Text.Internal.Builder.fromText,
  Data.Text.Internal.Builder.singleton,
  Data.Text.Internal.Builder.toLazyText,
  Data.Text.Internal.Builder.toLazyTextWith,
  Data.Text.Internal.Builder.Builder,
  ) where
import Data.Text.Lazy ()
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
