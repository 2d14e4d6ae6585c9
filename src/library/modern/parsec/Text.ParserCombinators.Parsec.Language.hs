module Text.ParserCombinators.Parsec.Language (
  Text.Parsec.Language.emptyDef,
  Text.Parsec.Language.haskell,
  Text.Parsec.Language.haskellDef,
  Text.Parsec.Language.haskellStyle,
  Text.Parsec.Language.javaStyle,
  Text.Parsec.Language.mondrian,
  Text.Parsec.Language.mondrianDef,
  Text.Parsec.Token.GenLanguageDef (LanguageDef, caseSensitive, commentEnd, commentLine, commentStart, identLetter, identStart, nestedComments, opLetter, opStart, reservedNames, reservedOpNames),
  Text.Parsec.Token.LanguageDef,
  ) where
import Data.Text.Lazy ()
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
import Control.Monad.Trans.Error ()
