module Text.ParserCombinators.Parsec.Char (
  Text.Parsec.Char.alphaNum,
  Text.Parsec.Char.anyChar,
  Text.Parsec.Char.char,
  Text.Parsec.Char.digit,
  Text.Parsec.Char.hexDigit,
  Text.Parsec.Char.letter,
  Text.Parsec.Char.lower,
  Text.Parsec.Char.newline,
  Text.Parsec.Char.noneOf,
  Text.Parsec.Char.octDigit,
  Text.Parsec.Char.oneOf,
  Text.Parsec.Char.satisfy,
  Text.Parsec.Char.space,
  Text.Parsec.Char.spaces,
  Text.Parsec.Char.string,
  Text.Parsec.Char.tab,
  Text.Parsec.Char.upper,
  CharParser,
  ) where
import Data.Text.Lazy ()
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
import Control.Monad.Trans.Error ()
type CharParser st = (Text.Parsec.String.GenParser Char st :: * -> *)	-- CharParser
