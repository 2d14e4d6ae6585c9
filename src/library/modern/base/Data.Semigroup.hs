module Data.Semigroup (
  cycle1,
  diff,
  mtimesDefault,
  option,
  Data.Semigroup.Internal.stimesIdempotent,
  Data.Semigroup.Internal.stimesIdempotentMonoid,
  Data.Semigroup.Internal.stimesMonoid,
  Arg (Arg),
  ArgMax,
  ArgMin,
  First (First, getFirst),
  Last (Last, getLast),
  Max (Max, getMax),
  Min (Min, getMin),
  Option (Option, getOption),
  WrappedMonoid (WrapMonoid, unwrapMonoid),
  Data.Semigroup.Internal.All (All, getAll),
  Data.Semigroup.Internal.Any (Any, getAny),
  Data.Semigroup.Internal.Dual (Dual, getDual),
  Data.Semigroup.Internal.Endo (Endo, appEndo),
  Data.Semigroup.Internal.Product (Product, getProduct),
  Data.Semigroup.Internal.Sum (Sum, getSum),
  GHC.Base.Semigroup ((<>), sconcat, stimes),
  ) where
type role Arg representational representational; data Arg a b = Arg a b	-- Arg Arg
type ArgMax a b = Max (Arg a b)	-- ArgMax
type ArgMin a b = Min (Arg a b)	-- ArgMin
type role First representational; newtype First a = First {getFirst :: a}	-- First First getFirst
type role Last representational; newtype Last a = Last {getLast :: a}	-- Last Last getLast
type role Max representational; newtype Max a = Max {getMax :: a}	-- Max Max getMax
type role Min representational; newtype Min a = Min {getMin :: a}	-- Min Min getMin
type role Option representational; newtype Option a = Option {getOption :: Maybe a}	-- Option Option getOption
type role WrappedMonoid representational; newtype WrappedMonoid m = WrapMonoid {unwrapMonoid :: m}	-- WrappedMonoid WrapMonoid unwrapMonoid
cycle1 :: forall m. Semigroup m => m -> m
diff :: forall m. Semigroup m => m -> Data.Semigroup.Internal.Endo m
mtimesDefault :: forall b a. (Integral b, Monoid a) => b -> a -> a
option :: forall b a. b -> (a -> b) -> Option a -> b
instance GHC.Base.Alternative Option	--; Alternative Option
instance Applicative First	--; Applicative First
instance Applicative Last	--; Applicative Last
instance Applicative Max	--; Applicative Max
instance Applicative Min	--; Applicative Min
instance Applicative Option	--; Applicative Option
instance Data.Bifoldable.Bifoldable Arg	--; Bifoldable Arg
instance Data.Bifunctor.Bifunctor Arg	--; Bifunctor Arg
instance Data.Bitraversable.Bitraversable Arg	--; Bitraversable Arg
instance forall a. Bounded a => Bounded (First a)	--; Bounded First
instance forall a. Bounded a => Bounded (Last a)	--; Bounded Last
instance forall a. Bounded a => Bounded (Max a)	--; Bounded Max
instance forall a. Bounded a => Bounded (Min a)	--; Bounded Min
instance forall m. Bounded m => Bounded (WrappedMonoid m)	--; Bounded WrappedMonoid
instance forall a b. (Data.Data.Data a, Data.Data.Data b) => Data.Data.Data (Arg a b)	--; Data Arg
instance forall a. Data.Data.Data a => Data.Data.Data (First a)	--; Data First
instance forall a. Data.Data.Data a => Data.Data.Data (Last a)	--; Data Last
instance forall a. Data.Data.Data a => Data.Data.Data (Max a)	--; Data Max
instance forall a. Data.Data.Data a => Data.Data.Data (Min a)	--; Data Min
instance forall a. Data.Data.Data a => Data.Data.Data (Option a)	--; Data Option
instance forall m. Data.Data.Data m => Data.Data.Data (WrappedMonoid m)	--; Data WrappedMonoid
instance forall a. Enum a => Enum (First a)	--; Enum First
instance forall a. Enum a => Enum (Last a)	--; Enum Last
instance forall a. Enum a => Enum (Max a)	--; Enum Max
instance forall a. Enum a => Enum (Min a)	--; Enum Min
instance forall a. Enum a => Enum (WrappedMonoid a)	--; Enum WrappedMonoid
instance forall a b. Eq a => Eq (Arg a b)	--; Eq Arg
instance forall a. Eq a => Eq (First a)	--; Eq First
instance forall a. Eq a => Eq (Last a)	--; Eq Last
instance forall a. Eq a => Eq (Max a)	--; Eq Max
instance forall a. Eq a => Eq (Min a)	--; Eq Min
instance forall a. Eq a => Eq (Option a)	--; Eq Option
instance forall m. Eq m => Eq (WrappedMonoid m)	--; Eq WrappedMonoid
instance forall a. Foldable (Arg a)	--; Foldable Arg
instance Foldable First	--; Foldable First
instance Foldable Last	--; Foldable Last
instance Foldable Max	--; Foldable Max
instance Foldable Min	--; Foldable Min
instance Foldable Option	--; Foldable Option
instance forall a. Functor (Arg a)	--; Functor Arg
instance Functor First	--; Functor First
instance Functor Last	--; Functor Last
instance Functor Max	--; Functor Max
instance Functor Min	--; Functor Min
instance Functor Option	--; Functor Option
instance forall a. GHC.Generics.Generic1 (Arg a)	--; Generic1 Arg
instance GHC.Generics.Generic1 First	--; Generic1 First
instance GHC.Generics.Generic1 Last	--; Generic1 Last
instance GHC.Generics.Generic1 Max	--; Generic1 Max
instance GHC.Generics.Generic1 Min	--; Generic1 Min
instance GHC.Generics.Generic1 Option	--; Generic1 Option
instance GHC.Generics.Generic1 WrappedMonoid	--; Generic1 WrappedMonoid
instance forall a b. GHC.Generics.Generic (Arg a b)	--; Generic Arg
instance forall a. GHC.Generics.Generic (First a)	--; Generic First
instance forall a. GHC.Generics.Generic (Last a)	--; Generic Last
instance forall a. GHC.Generics.Generic (Max a)	--; Generic Max
instance forall a. GHC.Generics.Generic (Min a)	--; Generic Min
instance forall a. GHC.Generics.Generic (Option a)	--; Generic Option
instance forall m. GHC.Generics.Generic (WrappedMonoid m)	--; Generic WrappedMonoid
instance Monad First	--; Monad First
instance Control.Monad.Fix.MonadFix First	--; MonadFix First
instance Control.Monad.Fix.MonadFix Last	--; MonadFix Last
instance Control.Monad.Fix.MonadFix Max	--; MonadFix Max
instance Control.Monad.Fix.MonadFix Min	--; MonadFix Min
instance Control.Monad.Fix.MonadFix Option	--; MonadFix Option
instance Monad Last	--; Monad Last
instance Monad Max	--; Monad Max
instance Monad Min	--; Monad Min
instance Monad Option	--; Monad Option
instance GHC.Base.MonadPlus Option	--; MonadPlus Option
instance forall a. (Ord a, Bounded a) => Monoid (Max a)	--; Monoid Max
instance forall a. (Ord a, Bounded a) => Monoid (Min a)	--; Monoid Min
instance forall a. Semigroup a => Monoid (Option a)	--; Monoid Option
instance forall m. Monoid m => Monoid (WrappedMonoid m)	--; Monoid WrappedMonoid
instance forall a. Num a => Num (Max a)	--; Num Max
instance forall a. Num a => Num (Min a)	--; Num Min
instance forall a b. Ord a => Ord (Arg a b)	--; Ord Arg
instance forall a. Ord a => Ord (First a)	--; Ord First
instance forall a. Ord a => Ord (Last a)	--; Ord Last
instance forall a. Ord a => Ord (Max a)	--; Ord Max
instance forall a. Ord a => Ord (Min a)	--; Ord Min
instance forall a. Ord a => Ord (Option a)	--; Ord Option
instance forall m. Ord m => Ord (WrappedMonoid m)	--; Ord WrappedMonoid
instance forall a b. (Read a, Read b) => Read (Arg a b)	--; Read Arg
instance forall a. Read a => Read (First a)	--; Read First
instance forall a. Read a => Read (Last a)	--; Read Last
instance forall a. Read a => Read (Max a)	--; Read Max
instance forall a. Read a => Read (Min a)	--; Read Min
instance forall a. Read a => Read (Option a)	--; Read Option
instance forall m. Read m => Read (WrappedMonoid m)	--; Read WrappedMonoid
instance forall a. Semigroup (First a)	--; Semigroup First
instance forall a. Semigroup (Last a)	--; Semigroup Last
instance forall a. Ord a => Semigroup (Max a)	--; Semigroup Max
instance forall a. Ord a => Semigroup (Min a)	--; Semigroup Min
instance forall a. Semigroup a => Semigroup (Option a)	--; Semigroup Option
instance forall m. Monoid m => Semigroup (WrappedMonoid m)	--; Semigroup WrappedMonoid
instance forall a b. (Show a, Show b) => Show (Arg a b)	--; Show Arg
instance forall a. Show a => Show (First a)	--; Show First
instance forall a. Show a => Show (Last a)	--; Show Last
instance forall a. Show a => Show (Max a)	--; Show Max
instance forall a. Show a => Show (Min a)	--; Show Min
instance forall a. Show a => Show (Option a)	--; Show Option
instance forall m. Show m => Show (WrappedMonoid m)	--; Show WrappedMonoid
instance forall a. Traversable (Arg a)	--; Traversable Arg
instance Traversable First	--; Traversable First
instance Traversable Last	--; Traversable Last
instance Traversable Max	--; Traversable Max
instance Traversable Min	--; Traversable Min
instance Traversable Option	--; Traversable Option
type instance forall a. GHC.Generics.Rep (Min a) = GHC.Generics.D1 ('GHC.Generics.MetaData "Min" "Data.Semigroup" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Min" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getMin") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a)))	--; Rep Min
type instance forall a. GHC.Generics.Rep (Max a) = GHC.Generics.D1 ('GHC.Generics.MetaData "Max" "Data.Semigroup" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Max" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getMax") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a)))	--; Rep Max
type instance forall a b. GHC.Generics.Rep (Arg a b) = GHC.Generics.D1 ('GHC.Generics.MetaData "Arg" "Data.Semigroup" "base" 'GHC.Types.False) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Arg" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a)) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 b))))	--; Rep Arg
type instance forall a. GHC.Generics.Rep (First a) = GHC.Generics.D1 ('GHC.Generics.MetaData "First" "Data.Semigroup" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "First" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getFirst") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a)))	--; Rep First
type instance forall a. GHC.Generics.Rep (Last a) = GHC.Generics.D1 ('GHC.Generics.MetaData "Last" "Data.Semigroup" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Last" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getLast") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a)))	--; Rep Last
type instance forall m. GHC.Generics.Rep (WrappedMonoid m) = GHC.Generics.D1 ('GHC.Generics.MetaData "WrappedMonoid" "Data.Semigroup" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "WrapMonoid" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "unwrapMonoid") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 m)))	--; Rep WrappedMonoid
type instance forall a. GHC.Generics.Rep (Option a) = GHC.Generics.D1 ('GHC.Generics.MetaData "Option" "Data.Semigroup" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Option" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getOption") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 (Maybe a))))	--; Rep Option
type instance GHC.Generics.Rep1 Min = GHC.Generics.D1 ('GHC.Generics.MetaData "Min" "Data.Semigroup" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Min" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getMin") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1))	--; Rep1 Min
type instance GHC.Generics.Rep1 Max = GHC.Generics.D1 ('GHC.Generics.MetaData "Max" "Data.Semigroup" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Max" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getMax") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1))	--; Rep1 Max
type instance forall a. GHC.Generics.Rep1 (Arg a) = GHC.Generics.D1 ('GHC.Generics.MetaData "Arg" "Data.Semigroup" "base" 'GHC.Types.False) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Arg" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a)) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1)))	--; Rep1 Arg
type instance GHC.Generics.Rep1 First = GHC.Generics.D1 ('GHC.Generics.MetaData "First" "Data.Semigroup" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "First" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getFirst") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1))	--; Rep1 First
type instance GHC.Generics.Rep1 Last = GHC.Generics.D1 ('GHC.Generics.MetaData "Last" "Data.Semigroup" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Last" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getLast") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1))	--; Rep1 Last
type instance GHC.Generics.Rep1 WrappedMonoid = GHC.Generics.D1 ('GHC.Generics.MetaData "WrappedMonoid" "Data.Semigroup" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "WrapMonoid" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "unwrapMonoid") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1))	--; Rep1 WrappedMonoid
type instance GHC.Generics.Rep1 Option = GHC.Generics.D1 ('GHC.Generics.MetaData "Option" "Data.Semigroup" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Option" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getOption") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec1 Maybe)))	--; Rep1 Option
