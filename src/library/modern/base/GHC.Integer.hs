module GHC.Integer (
  absInteger,
  andInteger,
  bitInteger,
  compareInteger,
  complementInteger,
  decodeDoubleInteger,
  divInteger,
  divModInteger,
  doubleFromInteger,
  encodeDoubleInteger,
  encodeFloatInteger,
  eqInteger,
  eqInteger#,
  floatFromInteger,
  geInteger,
  geInteger#,
  gtInteger,
  gtInteger#,
  hashInteger,
  integerToInt,
  integerToWord,
  leInteger,
  leInteger#,
  ltInteger,
  ltInteger#,
  minusInteger,
  modInteger,
  negateInteger,
  neqInteger,
  neqInteger#,
  orInteger,
  plusInteger,
  popCountInteger,
  quotInteger,
  quotRemInteger,
  remInteger,
  shiftLInteger,
  shiftRInteger,
  signumInteger,
  smallInteger,
  testBitInteger,
  timesInteger,
  wordToInteger,
  xorInteger,
  GHC.Num.Integer.Integer,
  ) where
absInteger :: Integer -> Integer
andInteger :: Integer -> Integer -> Integer
bitInteger :: GHC.Prim.Int# -> Integer
compareInteger :: Integer -> Integer -> Ordering
complementInteger :: Integer -> Integer
decodeDoubleInteger :: GHC.Prim.Double# -> (# Integer, GHC.Prim.Int# #)
divInteger :: Integer -> Integer -> Integer
divModInteger :: Integer -> Integer -> (# Integer, Integer #)
doubleFromInteger :: Integer -> GHC.Prim.Double#
encodeDoubleInteger :: Integer -> GHC.Prim.Int# -> GHC.Prim.Double#
encodeFloatInteger :: Integer -> GHC.Prim.Int# -> GHC.Prim.Float#
eqInteger :: Integer -> Integer -> Bool
eqInteger# :: Integer -> Integer -> GHC.Prim.Int#
floatFromInteger :: Integer -> GHC.Prim.Float#
geInteger :: Integer -> Integer -> Bool
geInteger# :: Integer -> Integer -> GHC.Prim.Int#
gtInteger :: Integer -> Integer -> Bool
gtInteger# :: Integer -> Integer -> GHC.Prim.Int#
hashInteger :: Integer -> GHC.Prim.Int#
integerToInt :: Integer -> GHC.Prim.Int#
integerToWord :: Integer -> GHC.Prim.Word#
leInteger :: Integer -> Integer -> Bool
leInteger# :: Integer -> Integer -> GHC.Prim.Int#
ltInteger :: Integer -> Integer -> Bool
ltInteger# :: Integer -> Integer -> GHC.Prim.Int#
minusInteger :: Integer -> Integer -> Integer
modInteger :: Integer -> Integer -> Integer
negateInteger :: Integer -> Integer
neqInteger :: Integer -> Integer -> Bool
neqInteger# :: Integer -> Integer -> GHC.Prim.Int#
orInteger :: Integer -> Integer -> Integer
plusInteger :: Integer -> Integer -> Integer
popCountInteger :: Integer -> GHC.Prim.Int#
quotInteger :: Integer -> Integer -> Integer
quotRemInteger :: Integer -> Integer -> (# Integer, Integer #)
remInteger :: Integer -> Integer -> Integer
shiftLInteger :: Integer -> GHC.Prim.Int# -> Integer
shiftRInteger :: Integer -> GHC.Prim.Int# -> Integer
signumInteger :: Integer -> Integer
smallInteger :: GHC.Prim.Int# -> Integer
testBitInteger :: Integer -> GHC.Prim.Int# -> Bool
timesInteger :: Integer -> Integer -> Integer
wordToInteger :: GHC.Prim.Word# -> Integer
xorInteger :: Integer -> Integer -> Integer
