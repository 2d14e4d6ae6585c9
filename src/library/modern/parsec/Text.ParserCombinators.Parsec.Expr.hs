module Text.ParserCombinators.Parsec.Expr (
  buildExpressionParser,
  Text.Parsec.Expr.Assoc (AssocLeft, AssocNone, AssocRight),
  Operator (Infix, Postfix, Prefix),
  OperatorTable,
  ) where
import Data.Text.Lazy ()
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
import Control.Monad.Trans.Error ()
type role Operator representational representational representational; data Operator tok st a = Infix (Text.Parsec.String.GenParser tok st (a -> a -> a)) Text.Parsec.Expr.Assoc | Prefix (Text.Parsec.String.GenParser tok st (a -> a)) | Postfix (Text.Parsec.String.GenParser tok st (a -> a))	-- Operator Infix Prefix Postfix
type OperatorTable tok st a = [[Operator tok st a]]	-- OperatorTable
buildExpressionParser :: forall tok st a. OperatorTable tok st a -> Text.Parsec.String.GenParser tok st a -> Text.Parsec.String.GenParser tok st a
