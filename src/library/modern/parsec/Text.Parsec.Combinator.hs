module Text.Parsec.Combinator (
  anyToken,
  between,
  chainl,
  chainl1,
  chainr,
  chainr1,
  choice,
  count,
  endBy,
  endBy1,
  eof,
  many1,
  manyTill,
  notFollowedBy,
  option,
  optionMaybe,
  optional,
  parserTrace,
  parserTraced,
  sepBy,
  sepBy1,
  sepEndBy,
  sepEndBy1,
  skipMany1,
  Text.Parsec.Prim.lookAhead,
  ) where
import Data.Text.Lazy ()
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
import Control.Monad.Trans.Error ()
anyToken :: forall s (m :: * -> *) t u. (Text.Parsec.Prim.Stream s m t, Show t) => Text.Parsec.Prim.ParsecT s u m t
between :: forall s (m :: * -> *) t u open close a. Text.Parsec.Prim.Stream s m t => Text.Parsec.Prim.ParsecT s u m open -> Text.Parsec.Prim.ParsecT s u m close -> Text.Parsec.Prim.ParsecT s u m a -> Text.Parsec.Prim.ParsecT s u m a
chainl :: forall s (m :: * -> *) t u a. Text.Parsec.Prim.Stream s m t => Text.Parsec.Prim.ParsecT s u m a -> Text.Parsec.Prim.ParsecT s u m (a -> a -> a) -> a -> Text.Parsec.Prim.ParsecT s u m a
chainl1 :: forall s (m :: * -> *) t u a. Text.Parsec.Prim.Stream s m t => Text.Parsec.Prim.ParsecT s u m a -> Text.Parsec.Prim.ParsecT s u m (a -> a -> a) -> Text.Parsec.Prim.ParsecT s u m a
chainr :: forall s (m :: * -> *) t u a. Text.Parsec.Prim.Stream s m t => Text.Parsec.Prim.ParsecT s u m a -> Text.Parsec.Prim.ParsecT s u m (a -> a -> a) -> a -> Text.Parsec.Prim.ParsecT s u m a
chainr1 :: forall s (m :: * -> *) t u a. Text.Parsec.Prim.Stream s m t => Text.Parsec.Prim.ParsecT s u m a -> Text.Parsec.Prim.ParsecT s u m (a -> a -> a) -> Text.Parsec.Prim.ParsecT s u m a
choice :: forall s (m :: * -> *) t u a. Text.Parsec.Prim.Stream s m t => [Text.Parsec.Prim.ParsecT s u m a] -> Text.Parsec.Prim.ParsecT s u m a
count :: forall s (m :: * -> *) t u a. Text.Parsec.Prim.Stream s m t => Int -> Text.Parsec.Prim.ParsecT s u m a -> Text.Parsec.Prim.ParsecT s u m [a]
endBy :: forall s (m :: * -> *) t u a sep. Text.Parsec.Prim.Stream s m t => Text.Parsec.Prim.ParsecT s u m a -> Text.Parsec.Prim.ParsecT s u m sep -> Text.Parsec.Prim.ParsecT s u m [a]
endBy1 :: forall s (m :: * -> *) t u a sep. Text.Parsec.Prim.Stream s m t => Text.Parsec.Prim.ParsecT s u m a -> Text.Parsec.Prim.ParsecT s u m sep -> Text.Parsec.Prim.ParsecT s u m [a]
eof :: forall s (m :: * -> *) t u. (Text.Parsec.Prim.Stream s m t, Show t) => Text.Parsec.Prim.ParsecT s u m ()
many1 :: forall s (m :: * -> *) t u a. Text.Parsec.Prim.Stream s m t => Text.Parsec.Prim.ParsecT s u m a -> Text.Parsec.Prim.ParsecT s u m [a]
manyTill :: forall s (m :: * -> *) t u a end. Text.Parsec.Prim.Stream s m t => Text.Parsec.Prim.ParsecT s u m a -> Text.Parsec.Prim.ParsecT s u m end -> Text.Parsec.Prim.ParsecT s u m [a]
notFollowedBy :: forall s (m :: * -> *) t a u. (Text.Parsec.Prim.Stream s m t, Show a) => Text.Parsec.Prim.ParsecT s u m a -> Text.Parsec.Prim.ParsecT s u m ()
option :: forall s (m :: * -> *) t a u. Text.Parsec.Prim.Stream s m t => a -> Text.Parsec.Prim.ParsecT s u m a -> Text.Parsec.Prim.ParsecT s u m a
optionMaybe :: forall s (m :: * -> *) t u a. Text.Parsec.Prim.Stream s m t => Text.Parsec.Prim.ParsecT s u m a -> Text.Parsec.Prim.ParsecT s u m (Maybe a)
optional :: forall s (m :: * -> *) t u a. Text.Parsec.Prim.Stream s m t => Text.Parsec.Prim.ParsecT s u m a -> Text.Parsec.Prim.ParsecT s u m ()
parserTrace :: forall t s (m :: * -> *) u. (Show t, Text.Parsec.Prim.Stream s m t) => String -> Text.Parsec.Prim.ParsecT s u m ()
parserTraced :: forall s (m :: * -> *) t u b. (Text.Parsec.Prim.Stream s m t, Show t) => String -> Text.Parsec.Prim.ParsecT s u m b -> Text.Parsec.Prim.ParsecT s u m b
sepBy :: forall s (m :: * -> *) t u a sep. Text.Parsec.Prim.Stream s m t => Text.Parsec.Prim.ParsecT s u m a -> Text.Parsec.Prim.ParsecT s u m sep -> Text.Parsec.Prim.ParsecT s u m [a]
sepBy1 :: forall s (m :: * -> *) t u a sep. Text.Parsec.Prim.Stream s m t => Text.Parsec.Prim.ParsecT s u m a -> Text.Parsec.Prim.ParsecT s u m sep -> Text.Parsec.Prim.ParsecT s u m [a]
sepEndBy :: forall s (m :: * -> *) t u a sep. Text.Parsec.Prim.Stream s m t => Text.Parsec.Prim.ParsecT s u m a -> Text.Parsec.Prim.ParsecT s u m sep -> Text.Parsec.Prim.ParsecT s u m [a]
sepEndBy1 :: forall s (m :: * -> *) t u a sep. Text.Parsec.Prim.Stream s m t => Text.Parsec.Prim.ParsecT s u m a -> Text.Parsec.Prim.ParsecT s u m sep -> Text.Parsec.Prim.ParsecT s u m [a]
skipMany1 :: forall s (m :: * -> *) t u a. Text.Parsec.Prim.Stream s m t => Text.Parsec.Prim.ParsecT s u m a -> Text.Parsec.Prim.ParsecT s u m ()
