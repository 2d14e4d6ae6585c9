module Data.Monoid (
  Ap (Ap, getAp),
  First (First, getFirst),
  Last (Last, getLast),
  Data.Semigroup.Internal.All (All, getAll),
  Data.Semigroup.Internal.Alt (Alt, getAlt),
  Data.Semigroup.Internal.Any (Any, getAny),
  Data.Semigroup.Internal.Dual (Dual, getDual),
  Data.Semigroup.Internal.Endo (Endo, appEndo),
  Data.Semigroup.Internal.Product (Product, getProduct),
  Data.Semigroup.Internal.Sum (Sum, getSum),
  GHC.Base.Monoid (mappend, mconcat, mempty),
  {- only members -} GHC.Base.Semigroup ((<>)),
  ) where
type Ap :: forall {k}. (k -> *) -> k -> *; type role Ap representational nominal; newtype Ap (f :: k -> *) (a :: k) = Ap {getAp :: f a}	-- Ap Ap getAp
type role First representational; newtype First a = First {getFirst :: Maybe a}	-- First First getFirst
type role Last representational; newtype Last a = Last {getLast :: Maybe a}	-- Last Last getLast
instance forall (f :: * -> *). GHC.Base.Alternative f => GHC.Base.Alternative (Ap f)	--; Alternative Ap
instance forall (f :: * -> *). Applicative f => Applicative (Ap f)	--; Applicative Ap
instance Applicative First	--; Applicative First
instance Applicative Last	--; Applicative Last
instance forall (f :: * -> *) a. (Applicative f, Bounded a) => Bounded (Ap f a)	--; Bounded Ap
instance forall k (f :: k -> *) (a :: k). Enum (f a) => Enum (Ap f a)	--; Enum Ap
instance forall k (f :: k -> *) (a :: k). Eq (f a) => Eq (Ap f a)	--; Eq Ap
instance forall a. Eq a => Eq (First a)	--; Eq First
instance forall a. Eq a => Eq (Last a)	--; Eq Last
instance forall (f :: * -> *). Functor f => Functor (Ap f)	--; Functor Ap
instance Functor First	--; Functor First
instance Functor Last	--; Functor Last
instance GHC.Generics.Generic1 First	--; Generic1 First
instance GHC.Generics.Generic1 Last	--; Generic1 Last
instance forall k (f :: k -> *). GHC.Generics.Generic1 (Ap f)	--; Generic1 Ap
instance forall k (f :: k -> *) (a :: k). GHC.Generics.Generic (Ap f a)	--; Generic Ap
instance forall a. GHC.Generics.Generic (First a)	--; Generic First
instance forall a. GHC.Generics.Generic (Last a)	--; Generic Last
instance forall (f :: * -> *). Monad f => Monad (Ap f)	--; Monad Ap
instance forall (f :: * -> *). MonadFail f => MonadFail (Ap f)	--; MonadFail Ap
instance Monad First	--; Monad First
instance Monad Last	--; Monad Last
instance forall (f :: * -> *). GHC.Base.MonadPlus f => GHC.Base.MonadPlus (Ap f)	--; MonadPlus Ap
instance forall (f :: * -> *) a. (Applicative f, Monoid a) => Monoid (Ap f a)	--; Monoid Ap
instance forall a. Monoid (First a)	--; Monoid First
instance forall a. Monoid (Last a)	--; Monoid Last
instance forall (f :: * -> *) a. (Applicative f, Num a) => Num (Ap f a)	--; Num Ap
instance forall k (f :: k -> *) (a :: k). Ord (f a) => Ord (Ap f a)	--; Ord Ap
instance forall a. Ord a => Ord (First a)	--; Ord First
instance forall a. Ord a => Ord (Last a)	--; Ord Last
instance forall k (f :: k -> *) (a :: k). Read (f a) => Read (Ap f a)	--; Read Ap
instance forall a. Read a => Read (First a)	--; Read First
instance forall a. Read a => Read (Last a)	--; Read Last
instance forall (f :: * -> *) a. (Applicative f, Semigroup a) => Semigroup (Ap f a)	--; Semigroup Ap
instance forall a. Semigroup (First a)	--; Semigroup First
instance forall a. Semigroup (Last a)	--; Semigroup Last
instance forall k (f :: k -> *) (a :: k). Show (f a) => Show (Ap f a)	--; Show Ap
instance forall a. Show a => Show (First a)	--; Show First
instance forall a. Show a => Show (Last a)	--; Show Last
type instance forall a. GHC.Generics.Rep (First a) = GHC.Generics.D1 ('GHC.Generics.MetaData "First" "Data.Monoid" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "First" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getFirst") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 (Maybe a))))	--; Rep First
type instance forall a. GHC.Generics.Rep (Last a) = GHC.Generics.D1 ('GHC.Generics.MetaData "Last" "Data.Monoid" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Last" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getLast") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 (Maybe a))))	--; Rep Last
type instance forall k (f :: k -> *) (a :: k). GHC.Generics.Rep (Ap f a) = GHC.Generics.D1 ('GHC.Generics.MetaData "Ap" "Data.Monoid" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Ap" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getAp") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 (f a))))	--; Rep Ap
type instance GHC.Generics.Rep1 First = GHC.Generics.D1 ('GHC.Generics.MetaData "First" "Data.Monoid" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "First" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getFirst") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec1 Maybe)))	--; Rep1 First
type instance GHC.Generics.Rep1 Last = GHC.Generics.D1 ('GHC.Generics.MetaData "Last" "Data.Monoid" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Last" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getLast") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec1 Maybe)))	--; Rep1 Last
type instance forall k (f :: k -> *). GHC.Generics.Rep1 (Ap f) = GHC.Generics.D1 ('GHC.Generics.MetaData "Ap" "Data.Monoid" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Ap" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getAp") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec1 f)))	--; Rep1 Ap
