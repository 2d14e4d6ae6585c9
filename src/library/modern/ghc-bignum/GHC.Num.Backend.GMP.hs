module GHC.Num.Backend.GMP (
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
  bignat_quotrem_word,
  bignat_rem,
  bignat_rem_word,
  bignat_shiftl,
  bignat_shiftr,
  bignat_shiftr_neg,
  bignat_sub,
  bignat_sub_word,
  bignat_xor,
  c_mpn_add,
  c_mpn_add_1,
  c_mpn_and_n,
  c_mpn_andn_n,
  c_mpn_cmp,
  c_mpn_divrem_1,
  c_mpn_gcd#,
  c_mpn_gcd_1#,
  c_mpn_get_d,
  c_mpn_ior_n,
  c_mpn_lshift,
  c_mpn_mod_1,
  c_mpn_mul,
  c_mpn_mul_1,
  c_mpn_popcount,
  c_mpn_rshift,
  c_mpn_rshift_2c,
  c_mpn_sub,
  c_mpn_sub_1,
  c_mpn_tdiv_q,
  c_mpn_tdiv_qr,
  c_mpn_tdiv_r,
  c_mpn_xor_n,
  integer_gcde,
  integer_gmp_gcd_word,
  integer_gmp_gcdext#,
  integer_gmp_invert#,
  integer_gmp_powm#,
  integer_gmp_powm1#,
  integer_gmp_powm_word,
  integer_powmod,
  integer_recip_mod,
  narrowCInt#,
  narrowGmpSize#,
  sbignat_powmod,
  sbignat_recip_mod,
  GmpLimb,
  GmpLimb#,
  GmpSize,
  GmpSize#,
  ) where
type GmpLimb = Word	-- GmpLimb
type GmpLimb# = (GHC.Prim.Word# :: GHC.Prim.TYPE 'GHC.Types.WordRep)	-- GmpLimb#
type GmpSize = Int	-- GmpSize
type GmpSize# = (GHC.Prim.Int# :: GHC.Prim.TYPE 'GHC.Types.IntRep)	-- GmpSize#
bignat_add :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.WordArray# -> GHC.Num.WordArray.WordArray# -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
bignat_add_word :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.WordArray# -> GHC.Prim.Word# -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
bignat_and :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.WordArray# -> GHC.Num.WordArray.WordArray# -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
bignat_and_not :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.WordArray# -> GHC.Num.WordArray.WordArray# -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
bignat_compare :: GHC.Num.WordArray.WordArray# -> GHC.Num.WordArray.WordArray# -> GHC.Prim.Int#
bignat_encode_double :: GHC.Num.WordArray.WordArray# -> GHC.Prim.Int# -> GHC.Prim.Double#
bignat_gcd :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.WordArray# -> GHC.Num.WordArray.WordArray# -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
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
bignat_quot_word :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.WordArray# -> GHC.Prim.Word# -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
bignat_quotrem :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.WordArray# -> GHC.Num.WordArray.WordArray# -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
bignat_quotrem_word :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.WordArray# -> GHC.Prim.Word# -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Prim.Word# #)
bignat_rem :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.WordArray# -> GHC.Num.WordArray.WordArray# -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
bignat_rem_word :: GHC.Num.WordArray.WordArray# -> GHC.Prim.Word# -> GHC.Prim.Word#
bignat_shiftl :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.WordArray# -> GHC.Prim.Word# -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
bignat_shiftr :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.WordArray# -> GHC.Prim.Word# -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
bignat_shiftr_neg :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.WordArray# -> GHC.Prim.Word# -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
bignat_sub :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.WordArray# -> GHC.Num.WordArray.WordArray# -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Num.Primitives.Bool# #)
bignat_sub_word :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.WordArray# -> GHC.Prim.Word# -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Num.Primitives.Bool# #)
bignat_xor :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Num.WordArray.WordArray# -> GHC.Num.WordArray.WordArray# -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
c_mpn_add :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.ByteArray# -> GmpSize# -> GHC.Prim.ByteArray# -> GmpSize# -> IO GmpLimb
c_mpn_add_1 :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.ByteArray# -> GmpSize# -> GmpLimb# -> IO GmpLimb
c_mpn_and_n :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.ByteArray# -> GHC.Prim.ByteArray# -> GmpSize# -> IO ()
c_mpn_andn_n :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.ByteArray# -> GHC.Prim.ByteArray# -> GmpSize# -> IO ()
c_mpn_cmp :: GHC.Prim.ByteArray# -> GHC.Prim.ByteArray# -> GmpSize# -> GHC.Prim.Int#
c_mpn_divrem_1 :: forall s. GHC.Prim.MutableByteArray# s -> GmpSize# -> GHC.Prim.ByteArray# -> GmpSize# -> GmpLimb# -> IO GmpLimb
c_mpn_gcd# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.ByteArray# -> GmpSize# -> GHC.Prim.ByteArray# -> GmpSize# -> IO GmpSize
c_mpn_gcd_1# :: GHC.Prim.ByteArray# -> GmpSize# -> GmpLimb# -> GmpLimb#
c_mpn_get_d :: GHC.Prim.ByteArray# -> GmpSize# -> GHC.Prim.Int# -> GHC.Prim.Double#
c_mpn_ior_n :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.ByteArray# -> GHC.Prim.ByteArray# -> GmpSize# -> IO ()
c_mpn_lshift :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.ByteArray# -> GmpSize# -> GHC.Prim.Word# -> IO GmpLimb
c_mpn_mod_1 :: GHC.Prim.ByteArray# -> GmpSize# -> GmpLimb# -> GmpLimb#
c_mpn_mul :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.ByteArray# -> GmpSize# -> GHC.Prim.ByteArray# -> GmpSize# -> IO GmpLimb
c_mpn_mul_1 :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.ByteArray# -> GmpSize# -> GmpLimb# -> IO GmpLimb
c_mpn_popcount :: GHC.Prim.ByteArray# -> GmpSize# -> GHC.Prim.Word#
c_mpn_rshift :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.ByteArray# -> GmpSize# -> GHC.Prim.Word# -> IO GmpLimb
c_mpn_rshift_2c :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.ByteArray# -> GmpSize# -> GHC.Prim.Word# -> IO GmpLimb
c_mpn_sub :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.ByteArray# -> GmpSize# -> GHC.Prim.ByteArray# -> GmpSize# -> IO GmpLimb
c_mpn_sub_1 :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.ByteArray# -> GmpSize# -> GmpLimb# -> IO GmpLimb
c_mpn_tdiv_q :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.ByteArray# -> GmpSize# -> GHC.Prim.ByteArray# -> GmpSize# -> IO ()
c_mpn_tdiv_qr :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.MutableByteArray# s -> GmpSize# -> GHC.Prim.ByteArray# -> GmpSize# -> GHC.Prim.ByteArray# -> GmpSize# -> IO ()
c_mpn_tdiv_r :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.ByteArray# -> GmpSize# -> GHC.Prim.ByteArray# -> GmpSize# -> IO ()
c_mpn_xor_n :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.ByteArray# -> GHC.Prim.ByteArray# -> GmpSize# -> IO ()
integer_gcde :: Integer -> Integer -> (# Integer, Integer, Integer #)
integer_gmp_gcd_word :: GmpLimb# -> GmpLimb# -> GmpLimb#
integer_gmp_gcdext# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Addr# -> GHC.Prim.MutableByteArray# s -> GHC.Prim.Addr# -> GHC.Prim.MutableByteArray# s -> GHC.Prim.Addr# -> GHC.Prim.ByteArray# -> GmpSize# -> GHC.Prim.ByteArray# -> GmpSize# -> IO ()
integer_gmp_invert# :: GHC.Prim.MutableByteArray# GHC.Prim.RealWorld -> GHC.Prim.ByteArray# -> GmpSize# -> GHC.Prim.ByteArray# -> GmpSize# -> IO GmpSize
integer_gmp_powm# :: GHC.Prim.MutableByteArray# GHC.Prim.RealWorld -> GHC.Prim.ByteArray# -> GmpSize# -> GHC.Prim.ByteArray# -> GmpSize# -> GHC.Prim.ByteArray# -> GmpSize# -> IO GmpSize
integer_gmp_powm1# :: GHC.Prim.ByteArray# -> GmpSize# -> GHC.Prim.ByteArray# -> GmpSize# -> GmpLimb# -> GmpLimb#
integer_gmp_powm_word :: GmpLimb# -> GmpLimb# -> GmpLimb# -> GmpLimb#
integer_powmod :: Integer -> GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural -> GHC.Num.Natural.Natural
integer_recip_mod :: Integer -> GHC.Num.Natural.Natural -> (# GHC.Num.Natural.Natural | () #)
narrowCInt# :: GHC.Prim.Int# -> GHC.Prim.Int#
narrowGmpSize# :: GHC.Prim.Int# -> GHC.Prim.Int#
sbignat_powmod :: GHC.Num.WordArray.MutableWordArray# GHC.Prim.RealWorld -> GHC.Prim.Int# -> GHC.Num.WordArray.WordArray# -> GHC.Num.WordArray.WordArray# -> GHC.Num.WordArray.WordArray# -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
sbignat_recip_mod :: GHC.Prim.Int# -> GHC.Num.BigNat.BigNat# -> GHC.Num.BigNat.BigNat# -> GHC.Num.BigNat.BigNat#
