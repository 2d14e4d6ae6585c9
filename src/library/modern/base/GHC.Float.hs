module GHC.Float (
  acosDouble,
  acosFloat,
  acoshDouble,
  acoshFloat,
  asinDouble,
  asinFloat,
  asinhDouble,
  asinhFloat,
  atanDouble,
  atanFloat,
  atanhDouble,
  atanhFloat,
  castDoubleToWord64,
  castFloatToWord32,
  castWord32ToFloat,
  castWord64ToDouble,
  clamp,
  cosDouble,
  cosFloat,
  coshDouble,
  coshFloat,
  divideDouble,
  divideFloat,
  double2Float,
  expDouble,
  expFloat,
  expm1Double,
  expm1Float,
  expt,
  expts,
  expts10,
  fabsDouble,
  fabsFloat,
  float2Double,
  floatToDigits,
  formatRealFloat,
  formatRealFloatAlt,
  fromRat,
  fromRat',
  fromRat'',
  geDouble,
  geFloat,
  gtDouble,
  gtFloat,
  isDoubleDenormalized,
  isDoubleFinite,
  isDoubleInfinite,
  isDoubleNaN,
  isDoubleNegativeZero,
  isFloatDenormalized,
  isFloatFinite,
  isFloatInfinite,
  isFloatNaN,
  isFloatNegativeZero,
  leDouble,
  leFloat,
  log1mexpOrd,
  log1pDouble,
  log1pFloat,
  logDouble,
  logFloat,
  ltDouble,
  ltFloat,
  maxExpt,
  maxExpt10,
  minExpt,
  minusDouble,
  minusFloat,
  negateDouble,
  negateFloat,
  plusDouble,
  plusFloat,
  powerDouble,
  powerFloat,
  rationalToDouble,
  rationalToFloat,
  roundTo,
  roundingMode#,
  showFloat,
  showSignedFloat,
  sinDouble,
  sinFloat,
  sinhDouble,
  sinhFloat,
  sqrtDouble,
  sqrtFloat,
  stgDoubleToWord64,
  stgFloatToWord32,
  stgWord32ToFloat,
  stgWord64ToDouble,
  tanDouble,
  tanFloat,
  tanhDouble,
  tanhFloat,
  timesDouble,
  timesFloat,
  word2Double,
  word2Float,
  GHC.Float.RealFracMethods.double2Int,
  GHC.Float.RealFracMethods.float2Int,
  GHC.Float.RealFracMethods.int2Double,
  GHC.Float.RealFracMethods.int2Float,
  GHC.Classes.eqDouble,
  GHC.Classes.eqFloat,
  FFFormat (FFExponent, FFFixed, FFGeneric),
  Floating ((**), acos, acosh, asin, asinh, atan, atanh, cos, cosh, exp, expm1, log, log1mexp, log1p, log1pexp, logBase, pi, sin, sinh, sqrt, tan, tanh),
  RealFloat (atan2, decodeFloat, encodeFloat, exponent, floatDigits, floatRadix, floatRange, isDenormalized, isIEEE, isInfinite, isNaN, isNegativeZero, scaleFloat, significand),
  GHC.Prim.Double#,
  GHC.Prim.Float#,
  GHC.Types.Double (D#),
  GHC.Types.Float (F#),
  ) where
data FFFormat = FFExponent | FFFixed | FFGeneric	-- FFFormat FFExponent FFFixed FFGeneric
class Fractional a => Floating a where {pi :: a; exp :: a -> a; log :: a -> a; sqrt :: a -> a; (**) :: a -> a -> a; logBase :: a -> a -> a; sin :: a -> a; cos :: a -> a; tan :: a -> a; asin :: a -> a; acos :: a -> a; atan :: a -> a; sinh :: a -> a; cosh :: a -> a; tanh :: a -> a; asinh :: a -> a; acosh :: a -> a; atanh :: a -> a; log1p :: a -> a; expm1 :: a -> a; log1pexp :: a -> a; log1mexp :: a -> a}; infixr 8 **	-- Floating pi exp log sqrt ** logBase sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh log1p expm1 log1pexp log1mexp
class (RealFrac a, Floating a) => RealFloat a where {floatRadix :: a -> Integer; floatDigits :: a -> Int; floatRange :: a -> (Int, Int); decodeFloat :: a -> (Integer, Int); encodeFloat :: Integer -> Int -> a; exponent :: a -> Int; significand :: a -> a; scaleFloat :: Int -> a -> a; isNaN :: a -> Bool; isInfinite :: a -> Bool; isDenormalized :: a -> Bool; isNegativeZero :: a -> Bool; isIEEE :: a -> Bool; atan2 :: a -> a -> a}	-- RealFloat floatRadix floatDigits floatRange decodeFloat encodeFloat exponent significand scaleFloat isNaN isInfinite isDenormalized isNegativeZero isIEEE atan2
acosDouble :: Double -> Double
acosFloat :: Float -> Float
acoshDouble :: Double -> Double
acoshFloat :: Float -> Float
asinDouble :: Double -> Double
asinFloat :: Float -> Float
asinhDouble :: Double -> Double
asinhFloat :: Float -> Float
atanDouble :: Double -> Double
atanFloat :: Float -> Float
atanhDouble :: Double -> Double
atanhFloat :: Float -> Float
castDoubleToWord64 :: Double -> GHC.Word.Word64
castFloatToWord32 :: Float -> GHC.Word.Word32
castWord32ToFloat :: GHC.Word.Word32 -> Float
castWord64ToDouble :: GHC.Word.Word64 -> Double
clamp :: Int -> Int -> Int
cosDouble :: Double -> Double
cosFloat :: Float -> Float
coshDouble :: Double -> Double
coshFloat :: Float -> Float
divideDouble :: Double -> Double -> Double
divideFloat :: Float -> Float -> Float
double2Float :: Double -> Float
expDouble :: Double -> Double
expFloat :: Float -> Float
expm1Double :: Double -> Double
expm1Float :: Float -> Float
expt :: Integer -> Int -> Integer
expts :: GHC.Arr.Array Int Integer
expts10 :: GHC.Arr.Array Int Integer
fabsDouble :: Double -> Double
fabsFloat :: Float -> Float
float2Double :: Float -> Double
floatToDigits :: forall a. RealFloat a => Integer -> a -> ([Int], Int)
formatRealFloat :: forall a. RealFloat a => FFFormat -> Maybe Int -> a -> String
formatRealFloatAlt :: forall a. RealFloat a => FFFormat -> Maybe Int -> Bool -> a -> String
fromRat :: forall a. RealFloat a => Rational -> a
fromRat' :: forall a. RealFloat a => Rational -> a
fromRat'' :: forall a. RealFloat a => Int -> Int -> Integer -> Integer -> a
geDouble :: Double -> Double -> Bool
geFloat :: Float -> Float -> Bool
gtDouble :: Double -> Double -> Bool
gtFloat :: Float -> Float -> Bool
isDoubleDenormalized :: Double -> Int
isDoubleFinite :: Double -> Int
isDoubleInfinite :: Double -> Int
isDoubleNaN :: Double -> Int
isDoubleNegativeZero :: Double -> Int
isFloatDenormalized :: Float -> Int
isFloatFinite :: Float -> Int
isFloatInfinite :: Float -> Int
isFloatNaN :: Float -> Int
isFloatNegativeZero :: Float -> Int
leDouble :: Double -> Double -> Bool
leFloat :: Float -> Float -> Bool
log1mexpOrd :: forall a. (Ord a, Floating a) => a -> a
log1pDouble :: Double -> Double
log1pFloat :: Float -> Float
logDouble :: Double -> Double
logFloat :: Float -> Float
ltDouble :: Double -> Double -> Bool
ltFloat :: Float -> Float -> Bool
maxExpt :: Int
maxExpt10 :: Int
minExpt :: Int
minusDouble :: Double -> Double -> Double
minusFloat :: Float -> Float -> Float
negateDouble :: Double -> Double
negateFloat :: Float -> Float
plusDouble :: Double -> Double -> Double
plusFloat :: Float -> Float -> Float
powerDouble :: Double -> Double -> Double
powerFloat :: Float -> Float -> Float
rationalToDouble :: Integer -> Integer -> Double
rationalToFloat :: Integer -> Integer -> Float
roundTo :: Int -> Int -> [Int] -> (Int, [Int])
roundingMode# :: Integer -> GHC.Prim.Int# -> GHC.Prim.Int#
showFloat :: forall a. RealFloat a => a -> ShowS
showSignedFloat :: forall a. RealFloat a => (a -> ShowS) -> Int -> a -> ShowS
sinDouble :: Double -> Double
sinFloat :: Float -> Float
sinhDouble :: Double -> Double
sinhFloat :: Float -> Float
sqrtDouble :: Double -> Double
sqrtFloat :: Float -> Float
stgDoubleToWord64 :: GHC.Prim.Double# -> GHC.Prim.Word#
stgFloatToWord32 :: GHC.Prim.Float# -> GHC.Prim.Word#
stgWord32ToFloat :: GHC.Prim.Word# -> GHC.Prim.Float#
stgWord64ToDouble :: GHC.Prim.Word# -> GHC.Prim.Double#
tanDouble :: Double -> Double
tanFloat :: Float -> Float
tanhDouble :: Double -> Double
tanhFloat :: Float -> Float
timesDouble :: Double -> Double -> Double
timesFloat :: Float -> Float -> Float
word2Double :: Word -> Double
word2Float :: Word -> Float
instance Enum Double	--; orphan Enum Double
instance Enum Float	--; orphan Enum Float
instance Floating Double	--; Floating Double
instance Floating Float	--; Floating Float
instance Fractional Double	--; orphan Fractional Double
instance Fractional Float	--; orphan Fractional Float
instance Num Double	--; orphan Num Double
instance Num Float	--; orphan Num Float
instance Real Double	--; orphan Real Double
instance Real Float	--; orphan Real Float
instance RealFloat Double	--; RealFloat Double
instance RealFloat Float	--; RealFloat Float
instance RealFrac Double	--; orphan RealFrac Double
instance RealFrac Float	--; orphan RealFrac Float
instance Show Double	--; orphan Show Double
instance Show Float	--; orphan Show Float
