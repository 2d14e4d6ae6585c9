module Text.Parsec.String (
  parseFromFile,
  GenParser,
  Parser,
  ) where
import Data.Text.Lazy ()
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
import Control.Monad.Trans.Error ()
type GenParser tok st = (Text.Parsec.Prim.Parsec [tok] st :: * -> *)	-- GenParser
type Parser = (Text.Parsec.Prim.Parsec String () :: * -> *)	-- Parser
parseFromFile :: forall a. Parser a -> FilePath -> IO (Either Text.Parsec.Error.ParseError a)
