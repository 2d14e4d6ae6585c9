module Text.Parsec.Prim (
  (<?>),
  (<|>),
  getInput,
  getParserState,
  getPosition,
  getState,
  label,
  labels,
  lookAhead,
  many,
  manyAccum,
  mergeErrorReply,
  mkPT,
  modifyState,
  parse,
  parseTest,
  parsecMap,
  parserBind,
  parserFail,
  parserPlus,
  parserReturn,
  parserZero,
  putState,
  runP,
  runPT,
  runParsecT,
  runParser,
  runParserT,
  setInput,
  setParserState,
  setPosition,
  setState,
  skipMany,
  sysUnExpectError,
  token,
  tokenPrim,
  tokenPrimEx,
  tokens,
  try,
  unexpected,
  unknownError,
  updateParserState,
  updateState,
  Consumed (Consumed, Empty),
  Parsec,
  ParsecT,
  Reply (Error, Ok),
  State (State, stateInput, statePos, stateUser),
  Stream (uncons),
  ) where
import Data.Text.Lazy ()
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
import Control.Monad.Trans.Error ()
type role Consumed representational; data Consumed a = Consumed a | Empty !a	-- Consumed Consumed Empty
type Parsec s u = (ParsecT s u Data.Functor.Identity.Identity :: * -> *)	-- Parsec
type role ParsecT representational representational representational representational; newtype ParsecT s u (m :: * -> *) a = ParsecT {unParser :: forall b. State s u -> (a -> State s u -> Text.Parsec.Error.ParseError -> m b) -> (Text.Parsec.Error.ParseError -> m b) -> (a -> State s u -> Text.Parsec.Error.ParseError -> m b) -> (Text.Parsec.Error.ParseError -> m b) -> m b}	-- ParsecT ParsecT unParser
type role Reply representational representational representational; data Reply s u a = Ok a !(State s u) Text.Parsec.Error.ParseError | Error Text.Parsec.Error.ParseError	-- Reply Ok Error
type role State representational representational; data State s u = State {stateInput :: s, statePos :: !Text.Parsec.Pos.SourcePos, stateUser :: !u}	-- State State stateInput statePos stateUser
class Monad m => Stream s (m :: * -> *) t | s -> t where {uncons :: s -> m (Maybe (t, s))}	-- Stream uncons; 0
(<?>) :: forall s u (m :: * -> *) a. ParsecT s u m a -> String -> ParsecT s u m a; infix 0 <?>
(<|>) :: forall s u (m :: * -> *) a. ParsecT s u m a -> ParsecT s u m a -> ParsecT s u m a; infixr 1 <|>
getInput :: forall (m :: * -> *) s u. Monad m => ParsecT s u m s
getParserState :: forall (m :: * -> *) s u. Monad m => ParsecT s u m (State s u)
getPosition :: forall (m :: * -> *) s u. Monad m => ParsecT s u m Text.Parsec.Pos.SourcePos
getState :: forall (m :: * -> *) s u. Monad m => ParsecT s u m u
label :: forall s u (m :: * -> *) a. ParsecT s u m a -> String -> ParsecT s u m a
labels :: forall s u (m :: * -> *) a. ParsecT s u m a -> [String] -> ParsecT s u m a
lookAhead :: forall s (m :: * -> *) t u a. Stream s m t => ParsecT s u m a -> ParsecT s u m a
many :: forall s u (m :: * -> *) a. ParsecT s u m a -> ParsecT s u m [a]
manyAccum :: forall a s u (m :: * -> *). (a -> [a] -> [a]) -> ParsecT s u m a -> ParsecT s u m [a]
mergeErrorReply :: forall s u a. Text.Parsec.Error.ParseError -> Reply s u a -> Reply s u a
mkPT :: forall (m :: * -> *) s u a. Monad m => (State s u -> m (Consumed (m (Reply s u a)))) -> ParsecT s u m a
modifyState :: forall (m :: * -> *) u s. Monad m => (u -> u) -> ParsecT s u m ()
parse :: forall s t a. Stream s Data.Functor.Identity.Identity t => Parsec s () a -> Text.Parsec.Pos.SourceName -> s -> Either Text.Parsec.Error.ParseError a
parseTest :: forall s t a. (Stream s Data.Functor.Identity.Identity t, Show a) => Parsec s () a -> s -> IO ()
parsecMap :: forall a b s u (m :: * -> *). (a -> b) -> ParsecT s u m a -> ParsecT s u m b
parserBind :: forall s u (m :: * -> *) a b. ParsecT s u m a -> (a -> ParsecT s u m b) -> ParsecT s u m b
parserFail :: forall s u (m :: * -> *) a. String -> ParsecT s u m a
parserPlus :: forall s u (m :: * -> *) a. ParsecT s u m a -> ParsecT s u m a -> ParsecT s u m a
parserReturn :: forall a s u (m :: * -> *). a -> ParsecT s u m a
parserZero :: forall s u (m :: * -> *) a. ParsecT s u m a
putState :: forall (m :: * -> *) u s. Monad m => u -> ParsecT s u m ()
runP :: forall s t u a. Stream s Data.Functor.Identity.Identity t => Parsec s u a -> u -> Text.Parsec.Pos.SourceName -> s -> Either Text.Parsec.Error.ParseError a
runPT :: forall s (m :: * -> *) t u a. Stream s m t => ParsecT s u m a -> u -> Text.Parsec.Pos.SourceName -> s -> m (Either Text.Parsec.Error.ParseError a)
runParsecT :: forall (m :: * -> *) s u a. Monad m => ParsecT s u m a -> State s u -> m (Consumed (m (Reply s u a)))
runParser :: forall s t u a. Stream s Data.Functor.Identity.Identity t => Parsec s u a -> u -> Text.Parsec.Pos.SourceName -> s -> Either Text.Parsec.Error.ParseError a
runParserT :: forall s (m :: * -> *) t u a. Stream s m t => ParsecT s u m a -> u -> Text.Parsec.Pos.SourceName -> s -> m (Either Text.Parsec.Error.ParseError a)
setInput :: forall (m :: * -> *) s u. Monad m => s -> ParsecT s u m ()
setParserState :: forall (m :: * -> *) s u. Monad m => State s u -> ParsecT s u m (State s u)
setPosition :: forall (m :: * -> *) s u. Monad m => Text.Parsec.Pos.SourcePos -> ParsecT s u m ()
setState :: forall (m :: * -> *) u s. Monad m => u -> ParsecT s u m ()
skipMany :: forall s u (m :: * -> *) a. ParsecT s u m a -> ParsecT s u m ()
sysUnExpectError :: forall s u a. String -> Text.Parsec.Pos.SourcePos -> Reply s u a
token :: forall s t a u. Stream s Data.Functor.Identity.Identity t => (t -> String) -> (t -> Text.Parsec.Pos.SourcePos) -> (t -> Maybe a) -> Parsec s u a
tokenPrim :: forall s (m :: * -> *) t a u. Stream s m t => (t -> String) -> (Text.Parsec.Pos.SourcePos -> t -> s -> Text.Parsec.Pos.SourcePos) -> (t -> Maybe a) -> ParsecT s u m a
tokenPrimEx :: forall s (m :: * -> *) t u a. Stream s m t => (t -> String) -> (Text.Parsec.Pos.SourcePos -> t -> s -> Text.Parsec.Pos.SourcePos) -> Maybe (Text.Parsec.Pos.SourcePos -> t -> s -> u -> u) -> (t -> Maybe a) -> ParsecT s u m a
tokens :: forall s (m :: * -> *) t u. (Stream s m t, Eq t) => ([t] -> String) -> (Text.Parsec.Pos.SourcePos -> [t] -> Text.Parsec.Pos.SourcePos) -> [t] -> ParsecT s u m [t]
try :: forall s u (m :: * -> *) a. ParsecT s u m a -> ParsecT s u m a
unexpected :: forall s (m :: * -> *) t u a. Stream s m t => String -> ParsecT s u m a
unknownError :: forall s u. State s u -> Text.Parsec.Error.ParseError
updateParserState :: forall s u (m :: * -> *). (State s u -> State s u) -> ParsecT s u m (State s u)
updateState :: forall (m :: * -> *) u s. Monad m => (u -> u) -> ParsecT s u m ()
instance forall s u (m :: * -> *). GHC.Base.Alternative (ParsecT s u m)	--; Alternative ParsecT
instance forall s u (m :: * -> *). Applicative (ParsecT s u m)	--; Applicative ParsecT
instance Functor Consumed	--; Functor Consumed
instance forall s u (m :: * -> *). Functor (ParsecT s u m)	--; Functor ParsecT
instance forall s u. Functor (Reply s u)	--; Functor Reply
instance forall (m :: * -> *) s u. Control.Monad.Cont.Class.MonadCont m => Control.Monad.Cont.Class.MonadCont (ParsecT s u m)	--; MonadCont ParsecT
instance forall e (m :: * -> *) s u. Control.Monad.Error.Class.MonadError e m => Control.Monad.Error.Class.MonadError e (ParsecT s u m)	--; MonadError _ ParsecT
instance forall s u (m :: * -> *). MonadFail (ParsecT s u m)	--; MonadFail ParsecT
instance forall (m :: * -> *) s u. Control.Monad.IO.Class.MonadIO m => Control.Monad.IO.Class.MonadIO (ParsecT s u m)	--; MonadIO ParsecT
instance forall s u (m :: * -> *). Monad (ParsecT s u m)	--; Monad ParsecT
instance forall s u (m :: * -> *). GHC.Base.MonadPlus (ParsecT s u m)	--; MonadPlus ParsecT
instance forall r (m :: * -> *) s u. Control.Monad.Reader.Class.MonadReader r m => Control.Monad.Reader.Class.MonadReader r (ParsecT s u m)	--; MonadReader _ ParsecT
instance forall s (m :: * -> *) s' u. Control.Monad.State.Class.MonadState s m => Control.Monad.State.Class.MonadState s (ParsecT s' u m)	--; MonadState _ ParsecT
instance forall s u. Control.Monad.Trans.Class.MonadTrans (ParsecT s u)	--; MonadTrans ParsecT
instance forall a s u (m :: * -> *). (Monoid a, Semigroup (ParsecT s u m a)) => Monoid (ParsecT s u m a)	--; Monoid ParsecT
instance forall a s u (m :: * -> *). Semigroup a => Semigroup (ParsecT s u m a)	--; Semigroup ParsecT
instance forall (m :: * -> *). Monad m => Stream Data.ByteString.Internal.ByteString m Char	--; Stream ByteString _ Char
instance forall (m :: * -> *). Monad m => Stream Data.ByteString.Lazy.Internal.ByteString m Char	--; Stream ByteString _ Char
instance forall (m :: * -> *). Monad m => Stream Data.Text.Internal.Lazy.Text m Char	--; Stream Text _ Char
instance forall (m :: * -> *). Monad m => Stream Data.Text.Internal.Text m Char	--; Stream Text _ Char
instance forall (m :: * -> *) tok. Monad m => Stream [tok] m tok	--; Stream _ _ _
