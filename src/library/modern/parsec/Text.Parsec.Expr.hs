module Text.Parsec.Expr (
  buildExpressionParser,
  Assoc (AssocLeft, AssocNone, AssocRight),
  Operator (Infix, Postfix, Prefix),
  OperatorTable,
  ) where
import Data.Text.Lazy ()
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
import Control.Monad.Trans.Error ()
data Assoc = AssocNone | AssocLeft | AssocRight	-- Assoc AssocNone AssocLeft AssocRight
type role Operator representational representational representational representational; data Operator s u (m :: * -> *) a = Infix (Text.Parsec.Prim.ParsecT s u m (a -> a -> a)) Assoc | Prefix (Text.Parsec.Prim.ParsecT s u m (a -> a)) | Postfix (Text.Parsec.Prim.ParsecT s u m (a -> a))	-- Operator Infix Prefix Postfix
type OperatorTable s u (m :: * -> *) a = [[Operator s u m a]]	-- OperatorTable
buildExpressionParser :: forall s (m :: * -> *) t u a. Text.Parsec.Prim.Stream s m t => OperatorTable s u m a -> Text.Parsec.Prim.ParsecT s u m a -> Text.Parsec.Prim.ParsecT s u m a
