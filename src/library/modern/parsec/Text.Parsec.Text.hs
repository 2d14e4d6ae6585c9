module Text.Parsec.Text (
  parseFromFile,
  GenParser,
  Parser,
  ) where
import Data.Text.Lazy ()
import Control.Monad.Trans.Error ()
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
type GenParser st = (Text.Parsec.Prim.Parsec Data.Text.Internal.Text st :: * -> *)	-- GenParser
type Parser = (Text.Parsec.Prim.Parsec Data.Text.Internal.Text () :: * -> *)	-- Parser
parseFromFile :: forall a. Parser a -> FilePath -> IO (Either Text.Parsec.Error.ParseError a)
