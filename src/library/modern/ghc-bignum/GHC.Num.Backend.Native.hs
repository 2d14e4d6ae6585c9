module GHC.Num.Backend.Native (
  bignat_add,
  bignat_add_word,
  bignat_and,
  bignat_and_not,
  bignat_compare,
  bignat_encode_double,
  bignat_gcd,
  bignat_gcd_word,
  bignat_gcd_word_word,
  bignat_mul,
  bignat_mul_word,
  bignat_or,
  bignat_popcount,
  bignat_powmod,
  bignat_powmod_word,
  bignat_powmod_words,
  bignat_quot,
  bignat_quot_word,
  bignat_quotrem,
  bignat_quotrem_normalized,
  bignat_quotrem_word,
  bignat_rem,
  bignat_rem_word,
  bignat_shiftl,
  bignat_shiftr,
  bignat_shiftr_neg,
  bignat_sub,
  bignat_sub_word,
  bignat_xor,
  count_words_bits,
  count_words_bits_int,
  integer_gcde,
  integer_powmod,
  integer_recip_mod,
  ) where
bignat_add :: forall s. GHC.Num.WordArray.MutableWordArray# s -> GHC.Num.WordArray.WordArray# -> GHC.Num.WordArray.WordArray# -> GHC.Prim.State# s -> GHC.Prim.State# s
bignat_add_word :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.WordArray# -> GHC.Prim.Word# -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
bignat_and :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.WordArray# -> GHC.Num.WordArray.WordArray# -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
bignat_and_not :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.WordArray# -> GHC.Num.WordArray.WordArray# -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
bignat_compare :: GHC.Num.WordArray.WordArray# -> GHC.Num.WordArray.WordArray# -> GHC.Prim.Int#
bignat_encode_double :: GHC.Num.WordArray.WordArray# -> GHC.Prim.Int# -> GHC.Prim.Double#
bignat_gcd :: forall s. GHC.Num.WordArray.MutableWordArray# s -> GHC.Num.WordArray.WordArray# -> GHC.Num.WordArray.WordArray# -> GHC.Prim.State# s -> GHC.Prim.State# s
bignat_gcd_word :: GHC.Num.WordArray.WordArray# -> GHC.Prim.Word# -> GHC.Prim.Word#
bignat_gcd_word_word :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
bignat_mul :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.WordArray# -> GHC.Num.WordArray.WordArray# -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
bignat_mul_word :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.WordArray# -> GHC.Prim.Word# -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
bignat_or :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.WordArray# -> GHC.Num.WordArray.WordArray# -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
bignat_popcount :: GHC.Num.WordArray.WordArray# -> GHC.Prim.Word#
bignat_powmod :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.WordArray# -> GHC.Num.WordArray.WordArray# -> GHC.Num.WordArray.WordArray# -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
bignat_powmod_word :: GHC.Num.WordArray.WordArray# -> GHC.Num.WordArray.WordArray# -> GHC.Prim.Word# -> GHC.Prim.Word#
bignat_powmod_words :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
bignat_quot :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.WordArray# -> GHC.Num.WordArray.WordArray# -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
bignat_quot_word :: forall s. GHC.Num.WordArray.MutableWordArray# s -> GHC.Num.WordArray.WordArray# -> GHC.Prim.Word# -> GHC.Prim.State# s -> GHC.Prim.State# s
bignat_quotrem :: forall s. GHC.Num.WordArray.MutableWordArray# s -> GHC.Num.WordArray.MutableWordArray# s -> GHC.Num.WordArray.WordArray# -> GHC.Num.WordArray.WordArray# -> GHC.Prim.State# s -> GHC.Prim.State# s
bignat_quotrem_normalized :: forall s. GHC.Num.WordArray.MutableWordArray# s -> GHC.Num.WordArray.MutableWordArray# s -> GHC.Num.WordArray.WordArray# -> GHC.Prim.State# s -> GHC.Prim.State# s
bignat_quotrem_word :: forall s. GHC.Num.WordArray.MutableWordArray# s -> GHC.Num.WordArray.WordArray# -> GHC.Prim.Word# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
bignat_rem :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.WordArray# -> GHC.Num.WordArray.WordArray# -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
bignat_rem_word :: GHC.Num.WordArray.WordArray# -> GHC.Prim.Word# -> GHC.Prim.Word#
bignat_shiftl :: forall s. GHC.Num.WordArray.MutableWordArray# s -> GHC.Num.WordArray.WordArray# -> GHC.Prim.Word# -> GHC.Prim.State# s -> GHC.Prim.State# s
bignat_shiftr :: forall s. GHC.Num.WordArray.MutableWordArray# s -> GHC.Num.WordArray.WordArray# -> GHC.Prim.Word# -> GHC.Prim.State# s -> GHC.Prim.State# s
bignat_shiftr_neg :: forall s. GHC.Num.WordArray.MutableWordArray# s -> GHC.Num.WordArray.WordArray# -> GHC.Prim.Word# -> GHC.Prim.State# s -> GHC.Prim.State# s
bignat_sub :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.WordArray# -> GHC.Num.WordArray.WordArray# -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Num.Primitives.Bool# #)
bignat_sub_word :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.WordArray# -> GHC.Prim.Word# -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Num.Primitives.Bool# #)
bignat_xor :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.WordArray# -> GHC.Num.WordArray.WordArray# -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
count_words_bits :: GHC.Prim.Word# -> (# GHC.Prim.Word#, GHC.Prim.Word# #)
count_words_bits_int :: GHC.Prim.Word# -> (# GHC.Prim.Int#, GHC.Prim.Int# #)
integer_gcde :: Integer -> Integer -> (# Integer, Integer, Integer #)
integer_powmod :: Integer -> GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural
integer_recip_mod :: Integer -> GHC.Num.Natural.Natural -> (# GHC.Num.Natural.Natural | () #)
