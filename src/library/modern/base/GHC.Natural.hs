module GHC.Natural (
  andNatural,
  bitNatural,
  gcdNatural,
  isValidNatural,
  lcmNatural,
  minusNatural,
  minusNaturalMaybe,
  mkNatural,
  naturalFromInteger,
  naturalToInteger,
  naturalToWord,
  naturalToWordMaybe,
  negateNatural,
  orNatural,
  plusNatural,
  popCountNatural,
  powModNatural,
  quotNatural,
  quotRemNatural,
  remNatural,
  shiftLNatural,
  shiftRNatural,
  signumNatural,
  testBitNatural,
  timesNatural,
  wordToNatural,
  wordToNatural#,
  xorNatural,
  GHC.Num.BigNat.BigNat (BN#, unBigNat),
  GHC.Num.Natural.Natural (GHC.Natural.NatJ#, GHC.Natural.NatS#),
  ) where
pattern NatJ# :: GHC.Num.BigNat.BigNat -> GHC.Num.Natural.Natural	-- NatJ#
pattern NatS# :: GHC.Prim.Word# -> GHC.Num.Natural.Natural	-- NatS#
andNatural :: GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural
bitNatural :: GHC.Prim.Int# -> GHC.Num.Natural.Natural
gcdNatural :: GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural
isValidNatural :: GHC.Num.Natural.Natural -> Bool
lcmNatural :: GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural
minusNatural :: GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural
minusNaturalMaybe :: GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural -> Maybe GHC.Num.Natural.Natural
mkNatural :: [Word] -> GHC.Num.Natural.Natural
naturalFromInteger :: Integer -> GHC.Num.Natural.Natural
naturalToInteger :: GHC.Num.Natural.Natural -> Integer
naturalToWord :: GHC.Num.Natural.Natural -> Word
naturalToWordMaybe :: GHC.Num.Natural.Natural -> Maybe Word
negateNatural :: GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural
orNatural :: GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural
plusNatural :: GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural
popCountNatural :: GHC.Num.Natural.Natural -> Int
powModNatural :: GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural
quotNatural :: GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural
quotRemNatural :: GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural -> (GHC.Num.Natural.Natural, GHC.Num.Natural.Natural)
remNatural :: GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural
shiftLNatural :: GHC.Num.Natural.Natural -> Int -> GHC.Num.Natural.Natural
shiftRNatural :: GHC.Num.Natural.Natural -> Int -> GHC.Num.Natural.Natural
signumNatural :: GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural
testBitNatural :: GHC.Num.Natural.Natural -> Int -> Bool
timesNatural :: GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural
wordToNatural :: Word -> GHC.Num.Natural.Natural
wordToNatural# :: Word -> GHC.Num.Natural.Natural
xorNatural :: GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural
