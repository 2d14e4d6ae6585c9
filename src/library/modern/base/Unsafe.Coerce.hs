module Unsafe.Coerce (
  unsafeCoerce,
  unsafeCoerce#,
  unsafeCoerceAddr,
  unsafeCoerceUnlifted,
  unsafeEqualityProof,
  UnsafeEquality (UnsafeRefl),
  ) where
type UnsafeEquality :: forall {k}. k -> k -> *; type role UnsafeEquality nominal nominal; data UnsafeEquality (a :: k) (b :: k) where {UnsafeRefl :: forall {k} (a :: k). UnsafeEquality a a}	-- UnsafeEquality UnsafeRefl
unsafeCoerce :: forall a b. a -> b
unsafeCoerce# :: forall (q :: GHC.Types.RuntimeRep) (r :: GHC.Types.RuntimeRep) (a :: GHC.Prim.TYPE q) (b :: GHC.Prim.TYPE r). a -> b
unsafeCoerceAddr :: forall (a :: GHC.Prim.TYPE 'GHC.Types.AddrRep) (b :: GHC.Prim.TYPE 'GHC.Types.AddrRep). a -> b
unsafeCoerceUnlifted :: forall (a :: GHC.Prim.TYPE 'GHC.Types.UnliftedRep) (b :: GHC.Prim.TYPE 'GHC.Types.UnliftedRep). a -> b
unsafeEqualityProof :: forall {k} (a :: k) (b :: k). UnsafeEquality a b
