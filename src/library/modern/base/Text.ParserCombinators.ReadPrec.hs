module Text.ParserCombinators.ReadPrec (
  (+++),
  (<++),
  choice,
  get,
  lift,
  look,
  minPrec,
  pfail,
  prec,
  readP_to_Prec,
  readPrec_to_P,
  readPrec_to_S,
  readS_to_Prec,
  reset,
  step,
  Prec,
  ReadPrec,
  ) where
type Prec = Int	-- Prec
type role ReadPrec representational; newtype ReadPrec a = P (Prec -> Text.ParserCombinators.ReadP.ReadP a)	-- ReadPrec P
(+++) :: forall a. ReadPrec a -> ReadPrec a -> ReadPrec a
(<++) :: forall a. ReadPrec a -> ReadPrec a -> ReadPrec a
choice :: forall a. [ReadPrec a] -> ReadPrec a
get :: ReadPrec Char
lift :: forall a. Text.ParserCombinators.ReadP.ReadP a -> ReadPrec a
look :: ReadPrec String
minPrec :: Prec
pfail :: forall a. ReadPrec a
prec :: forall a. Prec -> ReadPrec a -> ReadPrec a
readP_to_Prec :: forall a. (Int -> Text.ParserCombinators.ReadP.ReadP a) -> ReadPrec a
readPrec_to_P :: forall a. ReadPrec a -> Int -> Text.ParserCombinators.ReadP.ReadP a
readPrec_to_S :: forall a. ReadPrec a -> Int -> ReadS a
readS_to_Prec :: forall a. (Int -> ReadS a) -> ReadPrec a
reset :: forall a. ReadPrec a -> ReadPrec a
step :: forall a. ReadPrec a -> ReadPrec a
instance GHC.Base.Alternative ReadPrec	--; Alternative ReadPrec
instance Applicative ReadPrec	--; Applicative ReadPrec
instance Functor ReadPrec	--; Functor ReadPrec
instance MonadFail ReadPrec	--; MonadFail ReadPrec
instance GHC.Base.MonadPlus ReadPrec	--; MonadPlus ReadPrec
instance Monad ReadPrec	--; Monad ReadPrec
