module GHC.Real (
  (%),
  (^),
  (^%^),
  (^^),
  (^^%^^),
  denominator,
  divZeroError,
  even,
  fromIntegral,
  gcd,
  infinity,
  integralEnumFrom,
  integralEnumFromThen,
  integralEnumFromThenTo,
  integralEnumFromTo,
  lcm,
  naturalFromInt,
  notANumber,
  numerator,
  numericEnumFrom,
  numericEnumFromThen,
  numericEnumFromThenTo,
  numericEnumFromTo,
  odd,
  overflowError,
  ratioPrec,
  ratioPrec1,
  ratioZeroDenominatorError,
  realToFrac,
  reduce,
  showSigned,
  underflowError,
  Fractional ((/), fromRational, recip),
  Integral (div, divMod, mod, quot, quotRem, rem, toInteger),
  Ratio ((:%)),
  Rational,
  Real (toRational),
  RealFrac (ceiling, floor, properFraction, round, truncate),
  ) where
class Num a => Fractional a where {(/) :: a -> a -> a; recip :: a -> a; fromRational :: Rational -> a}; infixl 7 /	-- Fractional / recip fromRational
class (Real a, Enum a) => Integral a where {quot :: a -> a -> a; rem :: a -> a -> a; div :: a -> a -> a; mod :: a -> a -> a; quotRem :: a -> a -> (a, a); divMod :: a -> a -> (a, a); toInteger :: a -> Integer}; infixl 7 `quot`; infixl 7 `rem`; infixl 7 `div`; infixl 7 `mod`	-- Integral quot rem div mod quotRem divMod toInteger
type role Ratio representational; data Ratio a = (:%) !a !a	-- Ratio :%
type Rational = Ratio Integer	-- Rational
class (Num a, Ord a) => Real a where {toRational :: a -> Rational}	-- Real toRational
class (Real a, Fractional a) => RealFrac a where {properFraction :: forall b. Integral b => a -> (b, a); truncate :: forall b. Integral b => a -> b; round :: forall b. Integral b => a -> b; ceiling :: forall b. Integral b => a -> b; floor :: forall b. Integral b => a -> b}	-- RealFrac properFraction truncate round ceiling floor
(%) :: forall a. Integral a => a -> a -> Ratio a; infixl 7 %
(^) :: forall a b. (Num a, Integral b) => a -> b -> a; infixr 8 ^
(^%^) :: forall a. Integral a => Rational -> a -> Rational
(^^) :: forall a b. (Fractional a, Integral b) => a -> b -> a; infixr 8 ^^
(^^%^^) :: forall a. Integral a => Rational -> a -> Rational
denominator :: forall a. Ratio a -> a
divZeroError :: forall a. a
even :: forall a. Integral a => a -> Bool
fromIntegral :: forall a b. (Integral a, Num b) => a -> b
gcd :: forall a. Integral a => a -> a -> a
infinity :: Rational
integralEnumFrom :: forall a. (Integral a, Bounded a) => a -> [a]
integralEnumFromThen :: forall a. (Integral a, Bounded a) => a -> a -> [a]
integralEnumFromThenTo :: forall a. Integral a => a -> a -> a -> [a]
integralEnumFromTo :: forall a. Integral a => a -> a -> [a]
lcm :: forall a. Integral a => a -> a -> a
naturalFromInt :: Int -> GHC.Num.Natural.Natural
notANumber :: Rational
numerator :: forall a. Ratio a -> a
numericEnumFrom :: forall a. Fractional a => a -> [a]
numericEnumFromThen :: forall a. Fractional a => a -> a -> [a]
numericEnumFromThenTo :: forall a. (Ord a, Fractional a) => a -> a -> a -> [a]
numericEnumFromTo :: forall a. (Ord a, Fractional a) => a -> a -> [a]
odd :: forall a. Integral a => a -> Bool
overflowError :: forall a. a
ratioPrec :: Int
ratioPrec1 :: Int
ratioZeroDenominatorError :: forall a. a
realToFrac :: forall a b. (Real a, Fractional b) => a -> b
reduce :: forall a. Integral a => a -> a -> Ratio a
showSigned :: forall a. Real a => (a -> ShowS) -> Int -> a -> ShowS
underflowError :: forall a. a
instance forall a. Integral a => Enum (Ratio a)	--; Enum Ratio
instance forall a. Eq a => Eq (Ratio a)	--; Eq Ratio
instance forall a. Integral a => Fractional (Ratio a)	--; Fractional Ratio
instance Integral Int	--; Integral Int
instance Integral Integer	--; Integral Integer
instance Integral GHC.Num.Natural.Natural	--; Integral Natural
instance Integral Word	--; Integral Word
instance forall a. Integral a => Num (Ratio a)	--; Num Ratio
instance forall a. Integral a => Ord (Ratio a)	--; Ord Ratio
instance forall a. Integral a => RealFrac (Ratio a)	--; RealFrac Ratio
instance Real Int	--; Real Int
instance Real Integer	--; Real Integer
instance Real GHC.Num.Natural.Natural	--; Real Natural
instance forall a. Integral a => Real (Ratio a)	--; Real Ratio
instance Real Word	--; Real Word
instance forall a. Show a => Show (Ratio a)	--; Show Ratio
