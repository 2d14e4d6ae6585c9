module Text.ParserCombinators.Parsec.Prim (
  (Text.Parsec.Prim.<?>),
  (Text.Parsec.Prim.<|>),
  Text.Parsec.Prim.getInput,
  Text.Parsec.Prim.getParserState,
  Text.Parsec.Prim.getPosition,
  Text.Parsec.Prim.getState,
  Text.Parsec.Prim.label,
  Text.Parsec.Prim.labels,
  Text.Parsec.Prim.many,
  Text.Parsec.Prim.parse,
  Text.Parsec.Prim.parseTest,
  Text.Parsec.Prim.setInput,
  Text.Parsec.Prim.setParserState,
  Text.Parsec.Prim.setPosition,
  Text.Parsec.Prim.setState,
  Text.Parsec.Prim.skipMany,
  Text.Parsec.Prim.token,
  Text.Parsec.Prim.tokenPrim,
  Text.Parsec.Prim.tokenPrimEx,
  Text.Parsec.Prim.tokens,
  Text.Parsec.Prim.unexpected,
  Text.Parsec.Prim.updateState,
  Text.Parsec.String.parseFromFile,
  pzero,
  runParser,
  try,
  Text.Parsec.Prim.State (State, stateInput, statePos, stateUser),
  Text.Parsec.String.GenParser,
  Text.Parsec.String.Parser,
  ) where
import Data.Text.Lazy ()
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
import Control.Monad.Trans.Error ()
pzero :: forall tok st a. Text.Parsec.String.GenParser tok st a
runParser :: forall tok st a. Text.Parsec.String.GenParser tok st a -> st -> Text.Parsec.Pos.SourceName -> [tok] -> Either Text.Parsec.Error.ParseError a
try :: forall tok st a. Text.Parsec.String.GenParser tok st a -> Text.Parsec.String.GenParser tok st a
