module Data.Fixed (
  div',
  divMod',
  mod',
  showFixed,
  Centi,
  Deci,
  E0,
  E1,
  E12,
  E2,
  E3,
  E6,
  E9,
  Fixed (MkFixed),
  HasResolution (resolution),
  Micro,
  Milli,
  Nano,
  Pico,
  Uni,
  ) where
type Centi = Fixed E2	-- Centi
type Deci = Fixed E1	-- Deci
data E0	-- E0
data E1	-- E1
data E12	-- E12
data E2	-- E2
data E3	-- E3
data E6	-- E6
data E9	-- E9
type Fixed :: forall k. k -> *; type role Fixed phantom; newtype Fixed (a :: k) = MkFixed Integer	-- Fixed MkFixed
type HasResolution :: forall k. k -> Constraint; class HasResolution (a :: k) where {resolution :: forall (p :: k -> *). p a -> Integer}	-- HasResolution resolution
type Micro = Fixed E6	-- Micro
type Milli = Fixed E3	-- Milli
type Nano = Fixed E9	-- Nano
type Pico = Fixed E12	-- Pico
type Uni = Fixed E0	-- Uni
div' :: forall a b. (Real a, Integral b) => a -> a -> b
divMod' :: forall a b. (Real a, Integral b) => a -> a -> (b, a)
mod' :: forall a. Real a => a -> a -> a
showFixed :: forall {k} (a :: k). HasResolution a => Bool -> Fixed a -> String
instance forall k (a :: k). (Data.Typeable.Internal.Typeable k, Data.Typeable.Internal.Typeable a) => Data.Data.Data (Fixed a)	--; Data Fixed
instance forall k (a :: k). Enum (Fixed a)	--; Enum Fixed
instance forall k (a :: k). Eq (Fixed a)	--; Eq Fixed
instance forall k (a :: k). HasResolution a => Fractional (Fixed a)	--; Fractional Fixed
instance forall (n :: GHC.Types.Nat). GHC.TypeNats.KnownNat n => HasResolution @GHC.Types.Nat n	--; HasResolution _
instance HasResolution E0	--; HasResolution E0
instance HasResolution E1	--; HasResolution E1
instance HasResolution E12	--; HasResolution E12
instance HasResolution E2	--; HasResolution E2
instance HasResolution E3	--; HasResolution E3
instance HasResolution E6	--; HasResolution E6
instance HasResolution E9	--; HasResolution E9
instance forall k (a :: k). HasResolution a => Num (Fixed a)	--; Num Fixed
instance forall k (a :: k). Ord (Fixed a)	--; Ord Fixed
instance forall k (a :: k). HasResolution a => Read (Fixed a)	--; Read Fixed
instance forall k (a :: k). HasResolution a => Real (Fixed a)	--; Real Fixed
instance forall k (a :: k). HasResolution a => RealFrac (Fixed a)	--; RealFrac Fixed
instance forall k (a :: k). HasResolution a => Show (Fixed a)	--; Show Fixed
