module GHC.Float.RealFracMethods (
  ceilingDoubleInt,
  ceilingDoubleInteger,
  ceilingFloatInt,
  ceilingFloatInteger,
  double2Int,
  float2Int,
  floorDoubleInt,
  floorDoubleInteger,
  floorFloatInt,
  floorFloatInteger,
  int2Double,
  int2Float,
  properFractionDoubleInt,
  properFractionDoubleInteger,
  properFractionFloatInt,
  properFractionFloatInteger,
  roundDoubleInt,
  roundDoubleInteger,
  roundFloatInt,
  roundFloatInteger,
  truncateDoubleInteger,
  truncateFloatInteger,
  ) where
ceilingDoubleInt :: Double -> Int
ceilingDoubleInteger :: Double -> Integer
ceilingFloatInt :: Float -> Int
ceilingFloatInteger :: Float -> Integer
double2Int :: Double -> Int
float2Int :: Float -> Int
floorDoubleInt :: Double -> Int
floorDoubleInteger :: Double -> Integer
floorFloatInt :: Float -> Int
floorFloatInteger :: Float -> Integer
int2Double :: Int -> Double
int2Float :: Int -> Float
properFractionDoubleInt :: Double -> (Int, Double)
properFractionDoubleInteger :: Double -> (Integer, Double)
properFractionFloatInt :: Float -> (Int, Float)
properFractionFloatInteger :: Float -> (Integer, Float)
roundDoubleInt :: Double -> Int
roundDoubleInteger :: Double -> Integer
roundFloatInt :: Float -> Int
roundFloatInteger :: Float -> Integer
truncateDoubleInteger :: Double -> Integer
truncateFloatInteger :: Float -> Integer
