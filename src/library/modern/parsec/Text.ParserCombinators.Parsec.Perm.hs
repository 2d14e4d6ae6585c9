module Text.ParserCombinators.Parsec.Perm (
  (Text.Parsec.Perm.<$$>),
  (Text.Parsec.Perm.<$?>),
  (Text.Parsec.Perm.<|?>),
  (Text.Parsec.Perm.<||>),
  Text.Parsec.Perm.permute,
  Text.Parsec.Perm.PermParser,
  ) where
import Data.Text.Lazy ()
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
import Control.Monad.Trans.Error ()
