module Data.Text.Internal.Builder.Functions (
  (<>),
  i2d,
  ) where
import Data.Text.Lazy ()
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
(<>) :: Data.Text.Internal.Builder.Builder -> Data.Text.Internal.Builder.Builder -> Data.Text.Internal.Builder.Builder; infixr 4 <>
i2d :: Int -> Char
