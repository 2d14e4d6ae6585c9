module Text.ParserCombinators.ReadP (
  (+++),
  (<++),
  between,
  chainl,
  chainl1,
  chainr,
  chainr1,
  char,
  choice,
  count,
  endBy,
  endBy1,
  eof,
  gather,
  get,
  look,
  many,
  many1,
  manyTill,
  munch,
  munch1,
  option,
  optional,
  pfail,
  readP_to_S,
  readS_to_P,
  satisfy,
  sepBy,
  sepBy1,
  skipMany,
  skipMany1,
  skipSpaces,
  string,
  ReadP,
  ReadS,
  ) where
type role P representational; data P a = Get (Char -> P a) | Look (String -> P a) | Fail | Result a (P a) | Final (GHC.Base.NonEmpty (a, String))	-- P Get Look Fail Result Final
type role ReadP representational; newtype ReadP a = R (forall b. (a -> P b) -> P b)	-- ReadP R
type ReadS a = String -> [(a, String)]	-- ReadS
(+++) :: forall a. ReadP a -> ReadP a -> ReadP a; infixr 5 +++
(<++) :: forall a. ReadP a -> ReadP a -> ReadP a; infixr 5 <++
between :: forall open close a. ReadP open -> ReadP close -> ReadP a -> ReadP a
chainl :: forall a. ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a
chainl1 :: forall a. ReadP a -> ReadP (a -> a -> a) -> ReadP a
chainr :: forall a. ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a
chainr1 :: forall a. ReadP a -> ReadP (a -> a -> a) -> ReadP a
char :: Char -> ReadP Char
choice :: forall a. [ReadP a] -> ReadP a
count :: forall a. Int -> ReadP a -> ReadP [a]
endBy :: forall a sep. ReadP a -> ReadP sep -> ReadP [a]
endBy1 :: forall a sep. ReadP a -> ReadP sep -> ReadP [a]
eof :: ReadP ()
gather :: forall a. ReadP a -> ReadP (String, a)
get :: ReadP Char
look :: ReadP String
many :: forall a. ReadP a -> ReadP [a]
many1 :: forall a. ReadP a -> ReadP [a]
manyTill :: forall a end. ReadP a -> ReadP end -> ReadP [a]
munch :: (Char -> Bool) -> ReadP String
munch1 :: (Char -> Bool) -> ReadP String
option :: forall a. a -> ReadP a -> ReadP a
optional :: forall a. ReadP a -> ReadP ()
pfail :: forall a. ReadP a
readP_to_S :: forall a. ReadP a -> ReadS a
readS_to_P :: forall a. ReadS a -> ReadP a
satisfy :: (Char -> Bool) -> ReadP Char
sepBy :: forall a sep. ReadP a -> ReadP sep -> ReadP [a]
sepBy1 :: forall a sep. ReadP a -> ReadP sep -> ReadP [a]
skipMany :: forall a. ReadP a -> ReadP ()
skipMany1 :: forall a. ReadP a -> ReadP ()
skipSpaces :: ReadP ()
string :: String -> ReadP String
instance GHC.Base.Alternative P	--; Alternative P
instance GHC.Base.Alternative ReadP	--; Alternative ReadP
instance Applicative P	--; Applicative P
instance Applicative ReadP	--; Applicative ReadP
instance Functor P	--; Functor P
instance Functor ReadP	--; Functor ReadP
instance MonadFail P	--; MonadFail P
instance MonadFail ReadP	--; MonadFail ReadP
instance Monad P	--; Monad P
instance GHC.Base.MonadPlus P	--; MonadPlus P
instance GHC.Base.MonadPlus ReadP	--; MonadPlus ReadP
instance Monad ReadP	--; Monad ReadP
