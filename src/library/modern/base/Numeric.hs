module Numeric (
  GHC.Float.floatToDigits,
  GHC.Float.fromRat,
  GHC.Float.showFloat,
  GHC.Read.lexDigits,
  GHC.Real.showSigned,
  readDec,
  readFloat,
  readHex,
  readInt,
  readOct,
  readSigned,
  showEFloat,
  showFFloat,
  showFFloatAlt,
  showGFloat,
  showGFloatAlt,
  showHFloat,
  showHex,
  showInt,
  showIntAtBase,
  showOct,
  GHC.Float.Floating ((**), acos, acosh, asin, asinh, atan, atanh, cos, cosh, exp, expm1, log, log1mexp, log1p, log1pexp, logBase, pi, sin, sinh, sqrt, tan, tanh),
  ) where
readDec :: forall a. (Eq a, Num a) => ReadS a
readFloat :: forall a. RealFrac a => ReadS a
readHex :: forall a. (Eq a, Num a) => ReadS a
readInt :: forall a. Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readOct :: forall a. (Eq a, Num a) => ReadS a
readSigned :: forall a. Real a => ReadS a -> ReadS a
showEFloat :: forall a. RealFloat a => Maybe Int -> a -> ShowS
showFFloat :: forall a. RealFloat a => Maybe Int -> a -> ShowS
showFFloatAlt :: forall a. RealFloat a => Maybe Int -> a -> ShowS
showGFloat :: forall a. RealFloat a => Maybe Int -> a -> ShowS
showGFloatAlt :: forall a. RealFloat a => Maybe Int -> a -> ShowS
showHFloat :: forall a. RealFloat a => a -> ShowS
showHex :: forall a. (Integral a, Show a) => a -> ShowS
showInt :: forall a. Integral a => a -> ShowS
showIntAtBase :: forall a. (Integral a, Show a) => a -> (Int -> Char) -> a -> ShowS
showOct :: forall a. (Integral a, Show a) => a -> ShowS
