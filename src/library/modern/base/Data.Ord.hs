module Data.Ord (
  comparing,
  Down (Down, getDown),
  GHC.Classes.Ord ((<), (<=), (>), (>=), compare, max, min),
  GHC.Types.Ordering (EQ, GT, LT),
  ) where
type role Down representational; newtype Down a = Down {getDown :: a}	-- Down Down getDown
comparing :: forall a b. Ord a => (b -> a) -> b -> b -> Ordering
instance Applicative Down	--; Applicative Down
instance forall a. Data.Bits.Bits a => Data.Bits.Bits (Down a)	--; Bits Down
instance forall a. Bounded a => Bounded (Down a)	--; Bounded Down
instance forall a. Eq a => Eq (Down a)	--; Eq Down
instance forall a. Data.Bits.FiniteBits a => Data.Bits.FiniteBits (Down a)	--; FiniteBits Down
instance forall a. Floating a => Floating (Down a)	--; Floating Down
instance forall a. Fractional a => Fractional (Down a)	--; Fractional Down
instance Functor Down	--; Functor Down
instance forall a. GHC.Ix.Ix a => GHC.Ix.Ix (Down a)	--; Ix Down
instance Monad Down	--; Monad Down
instance forall a. Monoid a => Monoid (Down a)	--; Monoid Down
instance forall a. Num a => Num (Down a)	--; Num Down
instance forall a. Ord a => Ord (Down a)	--; Ord Down
instance forall a. Read a => Read (Down a)	--; Read Down
instance forall a. Real a => Real (Down a)	--; Real Down
instance forall a. RealFloat a => RealFloat (Down a)	--; RealFloat Down
instance forall a. RealFrac a => RealFrac (Down a)	--; RealFrac Down
instance forall a. Semigroup a => Semigroup (Down a)	--; Semigroup Down
instance forall a. Show a => Show (Down a)	--; Show Down
instance forall a. Foreign.Storable.Storable a => Foreign.Storable.Storable (Down a)	--; Storable Down
