module Data.Format (
  casesFormat,
  clipFormat,
  decimalFormat,
  enumMap,
  filterFormat,
  formatParseM,
  formatShow,
  integerFormat,
  literalFormat,
  mandatorySignFormat,
  mapMFormat,
  optionalFormat,
  optionalSignFormat,
  parseReader,
  specialCaseFormat,
  specialCaseShowFormat,
  Format (MkFormat, formatReadP, formatShowM),
  {- only members -} IsoVariant (isoMap),
  Productish ((**>), (<**), (<**>), pUnit),
  SignOption (NegSign, NoSign, PosNegSign),
  Summish ((<++>), pVoid),
  ) where
type role Format representational; data Format t = MkFormat {formatShowM :: t -> Maybe String, formatReadP :: Text.ParserCombinators.ReadP.ReadP t}	-- Format MkFormat formatShowM formatReadP
class IsoVariant (f :: * -> *) where {isoMap :: forall a b. (a -> b) -> (b -> a) -> f a -> f b}	-- IsoVariant isoMap
class IsoVariant f => Productish (f :: * -> *) where {pUnit :: f (); (<**>) :: forall a b. f a -> f b -> f (a, b); (**>) :: forall a. f () -> f a -> f a; (<**) :: forall a. f a -> f () -> f a}; infixr 3 <**>; infixr 3 **>; infixr 3 <**	-- Productish pUnit <**> **> <**
data SignOption = NoSign | NegSign | PosNegSign	-- SignOption NoSign NegSign PosNegSign
class IsoVariant f => Summish (f :: * -> *) where {pVoid :: f Data.Void.Void; (<++>) :: forall a b. f a -> f b -> f (Either a b)}; infixr 2 <++>	-- Summish pVoid <++>
casesFormat :: forall a. Eq a => [(a, String)] -> Format a
clipFormat :: forall a. Ord a => (a, a) -> Format a -> Format a
decimalFormat :: forall t. (Show t, Read t, Num t) => SignOption -> Maybe Int -> Format t
enumMap :: forall (f :: * -> *) a. (IsoVariant f, Enum a) => f Int -> f a
filterFormat :: forall a. (a -> Bool) -> Format a -> Format a
formatParseM :: forall (m :: * -> *) t. MonadFail m => Format t -> String -> m t
formatShow :: forall t. Format t -> t -> String
integerFormat :: forall t. (Show t, Read t, Num t) => SignOption -> Maybe Int -> Format t
literalFormat :: String -> Format ()
mandatorySignFormat :: forall t. (Eq t, Num t) => Format t
mapMFormat :: forall a b. (a -> Maybe b) -> (b -> Maybe a) -> Format a -> Format b
optionalFormat :: forall a. Eq a => a -> Format a -> Format a
optionalSignFormat :: forall t. (Eq t, Num t) => Format t
parseReader :: forall (m :: * -> *) t. MonadFail m => Text.ParserCombinators.ReadP.ReadP t -> String -> m t
specialCaseFormat :: forall a. Eq a => (a, String) -> Format a -> Format a
specialCaseShowFormat :: forall a. Eq a => (a, String) -> Format a -> Format a
instance IsoVariant Format	--; IsoVariant Format
instance Productish Format	--; Productish Format
instance Summish Format	--; Summish Format
