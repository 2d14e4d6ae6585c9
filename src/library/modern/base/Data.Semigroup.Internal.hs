module Data.Semigroup.Internal (
  stimesDefault,
  stimesIdempotent,
  stimesIdempotentMonoid,
  stimesList,
  stimesMaybe,
  stimesMonoid,
  All (All, getAll),
  Alt (Alt, getAlt),
  Any (Any, getAny),
  Dual (Dual, getDual),
  Endo (Endo, appEndo),
  Product (Product, getProduct),
  Sum (Sum, getSum),
  ) where
newtype All = All {getAll :: Bool}	-- All All getAll
type Alt :: forall {k}. (k -> *) -> k -> *; type role Alt representational nominal; newtype Alt (f :: k -> *) (a :: k) = Alt {getAlt :: f a}	-- Alt Alt getAlt
newtype Any = Any {getAny :: Bool}	-- Any Any getAny
type role Dual representational; newtype Dual a = Dual {getDual :: a}	-- Dual Dual getDual
type role Endo representational; newtype Endo a = Endo {appEndo :: a -> a}	-- Endo Endo appEndo
type role Product representational; newtype Product a = Product {getProduct :: a}	-- Product Product getProduct
type role Sum representational; newtype Sum a = Sum {getSum :: a}	-- Sum Sum getSum
stimesDefault :: forall b a. (Integral b, Semigroup a) => b -> a -> a
stimesIdempotent :: forall b a. Integral b => b -> a -> a
stimesIdempotentMonoid :: forall b a. (Integral b, Monoid a) => b -> a -> a
stimesList :: forall b a. Integral b => b -> [a] -> [a]
stimesMaybe :: forall b a. (Integral b, Semigroup a) => b -> Maybe a -> Maybe a
stimesMonoid :: forall b a. (Integral b, Monoid a) => b -> a -> a
instance forall (f :: * -> *). GHC.Base.Alternative f => GHC.Base.Alternative (Alt f)	--; Alternative Alt
instance forall (f :: * -> *). Applicative f => Applicative (Alt f)	--; Applicative Alt
instance Applicative Dual	--; Applicative Dual
instance Applicative Product	--; Applicative Product
instance Applicative Sum	--; Applicative Sum
instance Bounded All	--; Bounded All
instance Bounded Any	--; Bounded Any
instance forall a. Bounded a => Bounded (Dual a)	--; Bounded Dual
instance forall a. Bounded a => Bounded (Product a)	--; Bounded Product
instance forall a. Bounded a => Bounded (Sum a)	--; Bounded Sum
instance forall k (f :: k -> *) (a :: k). Enum (f a) => Enum (Alt f a)	--; Enum Alt
instance Eq All	--; Eq All
instance forall k (f :: k -> *) (a :: k). Eq (f a) => Eq (Alt f a)	--; Eq Alt
instance Eq Any	--; Eq Any
instance forall a. Eq a => Eq (Dual a)	--; Eq Dual
instance forall a. Eq a => Eq (Product a)	--; Eq Product
instance forall a. Eq a => Eq (Sum a)	--; Eq Sum
instance forall (f :: * -> *). Functor f => Functor (Alt f)	--; Functor Alt
instance Functor Dual	--; Functor Dual
instance Functor Product	--; Functor Product
instance Functor Sum	--; Functor Sum
instance GHC.Generics.Generic1 Dual	--; Generic1 Dual
instance GHC.Generics.Generic1 Product	--; Generic1 Product
instance GHC.Generics.Generic1 Sum	--; Generic1 Sum
instance forall k (f :: k -> *). GHC.Generics.Generic1 (Alt f)	--; Generic1 Alt
instance GHC.Generics.Generic All	--; Generic All
instance forall k (f :: k -> *) (a :: k). GHC.Generics.Generic (Alt f a)	--; Generic Alt
instance GHC.Generics.Generic Any	--; Generic Any
instance forall a. GHC.Generics.Generic (Dual a)	--; Generic Dual
instance forall a. GHC.Generics.Generic (Endo a)	--; Generic Endo
instance forall a. GHC.Generics.Generic (Product a)	--; Generic Product
instance forall a. GHC.Generics.Generic (Sum a)	--; Generic Sum
instance forall (f :: * -> *). Monad f => Monad (Alt f)	--; Monad Alt
instance Monad Dual	--; Monad Dual
instance forall (f :: * -> *). GHC.Base.MonadPlus f => GHC.Base.MonadPlus (Alt f)	--; MonadPlus Alt
instance Monad Product	--; Monad Product
instance Monad Sum	--; Monad Sum
instance Monoid All	--; Monoid All
instance forall (f :: * -> *) a. GHC.Base.Alternative f => Monoid (Alt f a)	--; Monoid Alt
instance Monoid Any	--; Monoid Any
instance forall a. Monoid a => Monoid (Dual a)	--; Monoid Dual
instance forall a. Monoid (Endo a)	--; Monoid Endo
instance forall a. Num a => Monoid (Product a)	--; Monoid Product
instance forall a. Num a => Monoid (Sum a)	--; Monoid Sum
instance forall k (f :: k -> *) (a :: k). Num (f a) => Num (Alt f a)	--; Num Alt
instance forall a. Num a => Num (Product a)	--; Num Product
instance forall a. Num a => Num (Sum a)	--; Num Sum
instance Ord All	--; Ord All
instance forall k (f :: k -> *) (a :: k). Ord (f a) => Ord (Alt f a)	--; Ord Alt
instance Ord Any	--; Ord Any
instance forall a. Ord a => Ord (Dual a)	--; Ord Dual
instance forall a. Ord a => Ord (Product a)	--; Ord Product
instance forall a. Ord a => Ord (Sum a)	--; Ord Sum
instance Read All	--; Read All
instance forall k (f :: k -> *) (a :: k). Read (f a) => Read (Alt f a)	--; Read Alt
instance Read Any	--; Read Any
instance forall a. Read a => Read (Dual a)	--; Read Dual
instance forall a. Read a => Read (Product a)	--; Read Product
instance forall a. Read a => Read (Sum a)	--; Read Sum
instance Semigroup All	--; Semigroup All
instance forall (f :: * -> *) a. GHC.Base.Alternative f => Semigroup (Alt f a)	--; Semigroup Alt
instance Semigroup Any	--; Semigroup Any
instance forall a. Semigroup a => Semigroup (Dual a)	--; Semigroup Dual
instance forall a. Semigroup (Endo a)	--; Semigroup Endo
instance forall a. Num a => Semigroup (Product a)	--; Semigroup Product
instance forall a. Num a => Semigroup (Sum a)	--; Semigroup Sum
instance Show All	--; Show All
instance forall k (f :: k -> *) (a :: k). Show (f a) => Show (Alt f a)	--; Show Alt
instance Show Any	--; Show Any
instance forall a. Show a => Show (Dual a)	--; Show Dual
instance forall a. Show a => Show (Product a)	--; Show Product
instance forall a. Show a => Show (Sum a)	--; Show Sum
type instance forall a. GHC.Generics.Rep (Dual a) = GHC.Generics.D1 ('GHC.Generics.MetaData "Dual" "Data.Semigroup.Internal" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Dual" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getDual") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a)))	--; Rep Dual
type instance forall a. GHC.Generics.Rep (Endo a) = GHC.Generics.D1 ('GHC.Generics.MetaData "Endo" "Data.Semigroup.Internal" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Endo" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "appEndo") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 (a -> a))))	--; Rep Endo
type instance GHC.Generics.Rep All = GHC.Generics.D1 ('GHC.Generics.MetaData "All" "Data.Semigroup.Internal" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "All" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getAll") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 Bool)))	--; Rep All
type instance GHC.Generics.Rep Any = GHC.Generics.D1 ('GHC.Generics.MetaData "Any" "Data.Semigroup.Internal" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Any" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getAny") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 Bool)))	--; Rep Any
type instance forall a. GHC.Generics.Rep (Sum a) = GHC.Generics.D1 ('GHC.Generics.MetaData "Sum" "Data.Semigroup.Internal" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Sum" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getSum") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a)))	--; Rep Sum
type instance forall a. GHC.Generics.Rep (Product a) = GHC.Generics.D1 ('GHC.Generics.MetaData "Product" "Data.Semigroup.Internal" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Product" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getProduct") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a)))	--; Rep Product
type instance forall k (f :: k -> *) (a :: k). GHC.Generics.Rep (Alt f a) = GHC.Generics.D1 ('GHC.Generics.MetaData "Alt" "Data.Semigroup.Internal" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Alt" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getAlt") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 (f a))))	--; Rep Alt
type instance GHC.Generics.Rep1 Dual = GHC.Generics.D1 ('GHC.Generics.MetaData "Dual" "Data.Semigroup.Internal" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Dual" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getDual") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1))	--; Rep1 Dual
type instance GHC.Generics.Rep1 Sum = GHC.Generics.D1 ('GHC.Generics.MetaData "Sum" "Data.Semigroup.Internal" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Sum" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getSum") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1))	--; Rep1 Sum
type instance GHC.Generics.Rep1 Product = GHC.Generics.D1 ('GHC.Generics.MetaData "Product" "Data.Semigroup.Internal" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Product" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getProduct") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1))	--; Rep1 Product
type instance forall k (f :: k -> *). GHC.Generics.Rep1 (Alt f) = GHC.Generics.D1 ('GHC.Generics.MetaData "Alt" "Data.Semigroup.Internal" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Alt" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getAlt") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec1 f)))	--; Rep1 Alt
