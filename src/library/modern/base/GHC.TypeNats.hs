module GHC.TypeNats (
  natVal,
  natVal',
  sameNat,
  someNatVal,
  (<=),
  KnownNat,
  SomeNat (SomeNat),
  (*),
  (+),
  (-),
  (<=?),
  CmpNat,
  Div,
  Log2,
  Mod,
  (^),
  GHC.Types.Nat,
  ) where
infixl 7 *; type family (*) (a :: GHC.Types.Nat) (b :: GHC.Types.Nat) :: GHC.Types.Nat where {..}	-- *
infixl 6 +; type family (+) (a :: GHC.Types.Nat) (b :: GHC.Types.Nat) :: GHC.Types.Nat where {..}	-- +
infixl 6 -; type family (-) (a :: GHC.Types.Nat) (b :: GHC.Types.Nat) :: GHC.Types.Nat where {..}	-- -
infix 4 <=; type (<=) (x :: GHC.Types.Nat) (y :: GHC.Types.Nat) = (((GHC.TypeNats.<=?) x y :: Bool) ~ ('GHC.Types.True :: Bool) :: Constraint)	-- <=
infix 4 <=?; type family (<=?) (a :: GHC.Types.Nat) (b :: GHC.Types.Nat) :: Bool where {..}	-- <=?
type family CmpNat (a :: GHC.Types.Nat) (b :: GHC.Types.Nat) :: Ordering where {..}	-- CmpNat
infixl 7 `Div`; type family Div (a :: GHC.Types.Nat) (b :: GHC.Types.Nat) :: GHC.Types.Nat where {..}	-- Div
class KnownNat (n :: GHC.Types.Nat) where {natSing :: SNat n}	-- KnownNat natSing
type family Log2 (a :: GHC.Types.Nat) :: GHC.Types.Nat where {..}	-- Log2
infixl 7 `Mod`; type family Mod (a :: GHC.Types.Nat) (b :: GHC.Types.Nat) :: GHC.Types.Nat where {..}	-- Mod
type role SNat phantom; newtype SNat (n :: GHC.Types.Nat) = SNat GHC.Num.Natural.Natural	-- SNat SNat
data SomeNat = forall (n :: GHC.Types.Nat). KnownNat n => SomeNat (Data.Proxy.Proxy n)	-- SomeNat SomeNat
type role WrapN nominal representational; data WrapN (a :: GHC.Types.Nat) b = WrapN (KnownNat a => Data.Proxy.Proxy a -> b)	-- WrapN WrapN
infixr 8 ^; type family (^) (a :: GHC.Types.Nat) (b :: GHC.Types.Nat) :: GHC.Types.Nat where {..}	-- ^
natVal :: forall (n :: GHC.Types.Nat) (proxy :: GHC.Types.Nat -> *). KnownNat n => proxy n -> GHC.Num.Natural.Natural
natVal' :: forall (n :: GHC.Types.Nat). KnownNat n => GHC.Prim.Proxy# n -> GHC.Num.Natural.Natural
sameNat :: forall (a :: GHC.Types.Nat) (b :: GHC.Types.Nat) (proxy1 :: GHC.Types.Nat -> *) (proxy2 :: GHC.Types.Nat -> *). (KnownNat a, KnownNat b) => proxy1 a -> proxy2 b -> Maybe ((Data.Type.Equality.:~:) a b)
someNatVal :: GHC.Num.Natural.Natural -> SomeNat
instance Eq SomeNat	--; Eq SomeNat
instance Ord SomeNat	--; Ord SomeNat
instance Read SomeNat	--; Read SomeNat
instance Show SomeNat	--; Show SomeNat
