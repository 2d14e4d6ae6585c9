module Text.Parsec.Language (
  emptyDef,
  haskell,
  haskellDef,
  haskellStyle,
  javaStyle,
  mondrian,
  mondrianDef,
  Text.Parsec.Token.GenLanguageDef,
  Text.Parsec.Token.LanguageDef,
  ) where
import Data.Text.Lazy ()
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
import Control.Monad.Trans.Error ()
emptyDef :: forall st. Text.Parsec.Token.LanguageDef st
haskell :: forall st. Text.Parsec.Token.TokenParser st
haskellDef :: forall st. Text.Parsec.Token.LanguageDef st
haskellStyle :: forall st. Text.Parsec.Token.LanguageDef st
javaStyle :: forall st. Text.Parsec.Token.LanguageDef st
mondrian :: forall st. Text.Parsec.Token.TokenParser st
mondrianDef :: forall st. Text.Parsec.Token.LanguageDef st
