module Text.Parsec.Char (
  alphaNum,
  anyChar,
  char,
  crlf,
  digit,
  endOfLine,
  hexDigit,
  letter,
  lower,
  newline,
  noneOf,
  octDigit,
  oneOf,
  satisfy,
  space,
  spaces,
  string,
  tab,
  upper,
  ) where
import Data.Text.Lazy ()
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
import Control.Monad.Trans.Error ()
alphaNum :: forall s (m :: * -> *) u. Text.Parsec.Prim.Stream s m Char => Text.Parsec.Prim.ParsecT s u m Char
anyChar :: forall s (m :: * -> *) u. Text.Parsec.Prim.Stream s m Char => Text.Parsec.Prim.ParsecT s u m Char
char :: forall s (m :: * -> *) u. Text.Parsec.Prim.Stream s m Char => Char -> Text.Parsec.Prim.ParsecT s u m Char
crlf :: forall s (m :: * -> *) u. Text.Parsec.Prim.Stream s m Char => Text.Parsec.Prim.ParsecT s u m Char
digit :: forall s (m :: * -> *) u. Text.Parsec.Prim.Stream s m Char => Text.Parsec.Prim.ParsecT s u m Char
endOfLine :: forall s (m :: * -> *) u. Text.Parsec.Prim.Stream s m Char => Text.Parsec.Prim.ParsecT s u m Char
hexDigit :: forall s (m :: * -> *) u. Text.Parsec.Prim.Stream s m Char => Text.Parsec.Prim.ParsecT s u m Char
letter :: forall s (m :: * -> *) u. Text.Parsec.Prim.Stream s m Char => Text.Parsec.Prim.ParsecT s u m Char
lower :: forall s (m :: * -> *) u. Text.Parsec.Prim.Stream s m Char => Text.Parsec.Prim.ParsecT s u m Char
newline :: forall s (m :: * -> *) u. Text.Parsec.Prim.Stream s m Char => Text.Parsec.Prim.ParsecT s u m Char
noneOf :: forall s (m :: * -> *) u. Text.Parsec.Prim.Stream s m Char => [Char] -> Text.Parsec.Prim.ParsecT s u m Char
octDigit :: forall s (m :: * -> *) u. Text.Parsec.Prim.Stream s m Char => Text.Parsec.Prim.ParsecT s u m Char
oneOf :: forall s (m :: * -> *) u. Text.Parsec.Prim.Stream s m Char => [Char] -> Text.Parsec.Prim.ParsecT s u m Char
satisfy :: forall s (m :: * -> *) u. Text.Parsec.Prim.Stream s m Char => (Char -> Bool) -> Text.Parsec.Prim.ParsecT s u m Char
space :: forall s (m :: * -> *) u. Text.Parsec.Prim.Stream s m Char => Text.Parsec.Prim.ParsecT s u m Char
spaces :: forall s (m :: * -> *) u. Text.Parsec.Prim.Stream s m Char => Text.Parsec.Prim.ParsecT s u m ()
string :: forall s (m :: * -> *) u. Text.Parsec.Prim.Stream s m Char => String -> Text.Parsec.Prim.ParsecT s u m String
tab :: forall s (m :: * -> *) u. Text.Parsec.Prim.Stream s m Char => Text.Parsec.Prim.ParsecT s u m Char
upper :: forall s (m :: * -> *) u. Text.Parsec.Prim.Stream s m Char => Text.Parsec.Prim.ParsecT s u m Char
