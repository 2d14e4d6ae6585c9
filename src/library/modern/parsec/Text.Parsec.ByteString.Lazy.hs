module Text.Parsec.ByteString.Lazy (
  parseFromFile,
  GenParser,
  Parser,
  ) where
import Data.Text.Lazy ()
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
import Control.Monad.Trans.Error ()
type GenParser t st = (Text.Parsec.Prim.Parsec Data.ByteString.Lazy.Internal.ByteString st :: * -> *)	-- GenParser
type Parser = (Text.Parsec.Prim.Parsec Data.ByteString.Lazy.Internal.ByteString () :: * -> *)	-- Parser
parseFromFile :: forall a. Parser a -> FilePath -> IO (Either Text.Parsec.Error.ParseError a)
