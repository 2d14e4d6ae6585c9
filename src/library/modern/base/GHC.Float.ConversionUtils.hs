module GHC.Float.ConversionUtils (
  elimZerosInt#,
  elimZerosInteger,
  ) where
data BA = BA GHC.Prim.ByteArray#	-- BA BA
elimZerosInt# :: GHC.Prim.Int# -> GHC.Prim.Int# -> (# Integer, GHC.Prim.Int# #)
elimZerosInteger :: Integer -> GHC.Prim.Int# -> (# Integer, GHC.Prim.Int# #)
