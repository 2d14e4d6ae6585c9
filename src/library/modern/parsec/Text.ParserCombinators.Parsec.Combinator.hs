module Text.ParserCombinators.Parsec.Combinator (
  Text.Parsec.Combinator.anyToken,
  Text.Parsec.Combinator.between,
  Text.Parsec.Combinator.chainl,
  Text.Parsec.Combinator.chainl1,
  Text.Parsec.Combinator.chainr,
  Text.Parsec.Combinator.chainr1,
  Text.Parsec.Combinator.choice,
  Text.Parsec.Combinator.count,
  Text.Parsec.Combinator.endBy,
  Text.Parsec.Combinator.endBy1,
  Text.Parsec.Combinator.eof,
  Text.Parsec.Combinator.many1,
  Text.Parsec.Combinator.manyTill,
  Text.Parsec.Combinator.notFollowedBy,
  Text.Parsec.Combinator.option,
  Text.Parsec.Combinator.optionMaybe,
  Text.Parsec.Combinator.optional,
  Text.Parsec.Combinator.sepBy,
  Text.Parsec.Combinator.sepBy1,
  Text.Parsec.Combinator.sepEndBy,
  Text.Parsec.Combinator.sepEndBy1,
  Text.Parsec.Combinator.skipMany1,
  Text.Parsec.Prim.lookAhead,
  ) where
import Data.Text.Lazy ()
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
import Control.Monad.Trans.Error ()
