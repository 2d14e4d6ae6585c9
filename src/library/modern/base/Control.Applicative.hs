module Control.Applicative (
  optional,
  (Data.Functor.<$>),
  (GHC.Base.<**>),
  GHC.Base.liftA,
  GHC.Base.liftA3,
  WrappedArrow (WrapArrow, unwrapArrow),
  WrappedMonad (WrapMonad, unwrapMonad),
  ZipList (ZipList, getZipList),
  Data.Functor.Const.Const (Const, getConst),
  GHC.Base.Alternative ((<|>), empty, many, some),
  GHC.Base.Applicative ((*>), (<*), (<*>), liftA2, pure),
  {- only members -} GHC.Base.Functor ((<$)),
  ) where
type role WrappedArrow representational nominal nominal; newtype WrappedArrow (a :: * -> * -> *) b c = WrapArrow {unwrapArrow :: a b c}	-- WrappedArrow WrapArrow unwrapArrow
type role WrappedMonad representational nominal; newtype WrappedMonad (m :: * -> *) a = WrapMonad {unwrapMonad :: m a}	-- WrappedMonad WrapMonad unwrapMonad
type role ZipList representational; newtype ZipList a = ZipList {getZipList :: [a]}	-- ZipList ZipList getZipList
optional :: forall (f :: * -> *) a. GHC.Base.Alternative f => f a -> f (Maybe a)
instance forall (a :: * -> * -> *) b. (Control.Arrow.ArrowZero a, Control.Arrow.ArrowPlus a) => GHC.Base.Alternative (WrappedArrow a b)	--; Alternative WrappedArrow
instance forall (m :: * -> *). GHC.Base.MonadPlus m => GHC.Base.Alternative (WrappedMonad m)	--; Alternative WrappedMonad
instance GHC.Base.Alternative ZipList	--; Alternative ZipList
instance forall (a :: * -> * -> *) b. Control.Arrow.Arrow a => Applicative (WrappedArrow a b)	--; Applicative WrappedArrow
instance forall (m :: * -> *). Monad m => Applicative (WrappedMonad m)	--; Applicative WrappedMonad
instance Applicative ZipList	--; Applicative ZipList
instance forall a. Eq a => Eq (ZipList a)	--; Eq ZipList
instance Foldable ZipList	--; Foldable ZipList
instance forall (a :: * -> * -> *) b. Control.Arrow.Arrow a => Functor (WrappedArrow a b)	--; Functor WrappedArrow
instance forall (m :: * -> *). Monad m => Functor (WrappedMonad m)	--; Functor WrappedMonad
instance Functor ZipList	--; Functor ZipList
instance forall (a :: * -> * -> *) b. GHC.Generics.Generic1 (WrappedArrow a b)	--; Generic1 WrappedArrow
instance forall (m :: * -> *). GHC.Generics.Generic1 (WrappedMonad m)	--; Generic1 WrappedMonad
instance GHC.Generics.Generic1 ZipList	--; Generic1 ZipList
instance forall (a :: * -> * -> *) b c. GHC.Generics.Generic (WrappedArrow a b c)	--; Generic WrappedArrow
instance forall (m :: * -> *) a. GHC.Generics.Generic (WrappedMonad m a)	--; Generic WrappedMonad
instance forall a. GHC.Generics.Generic (ZipList a)	--; Generic ZipList
instance forall (m :: * -> *). Monad m => Monad (WrappedMonad m)	--; Monad WrappedMonad
instance forall a. Ord a => Ord (ZipList a)	--; Ord ZipList
instance forall a. Read a => Read (ZipList a)	--; Read ZipList
instance forall a. Show a => Show (ZipList a)	--; Show ZipList
type instance forall (m :: * -> *) a. GHC.Generics.Rep (WrappedMonad m a) = GHC.Generics.D1 ('GHC.Generics.MetaData "WrappedMonad" "Control.Applicative" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "WrapMonad" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "unwrapMonad") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 (m a))))	--; Rep WrappedMonad
type instance forall (a :: * -> * -> *) b c. GHC.Generics.Rep (WrappedArrow a b c) = GHC.Generics.D1 ('GHC.Generics.MetaData "WrappedArrow" "Control.Applicative" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "WrapArrow" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "unwrapArrow") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 (a b c))))	--; Rep WrappedArrow
type instance forall a. GHC.Generics.Rep (ZipList a) = GHC.Generics.D1 ('GHC.Generics.MetaData "ZipList" "Control.Applicative" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "ZipList" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getZipList") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 [a])))	--; Rep ZipList
type instance forall (m :: * -> *). GHC.Generics.Rep1 (WrappedMonad m) = GHC.Generics.D1 ('GHC.Generics.MetaData "WrappedMonad" "Control.Applicative" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "WrapMonad" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "unwrapMonad") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec1 m)))	--; Rep1 WrappedMonad
type instance forall (a :: * -> * -> *) b. GHC.Generics.Rep1 (WrappedArrow a b) = GHC.Generics.D1 ('GHC.Generics.MetaData "WrappedArrow" "Control.Applicative" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "WrapArrow" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "unwrapArrow") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec1 (a b))))	--; Rep1 WrappedArrow
type instance GHC.Generics.Rep1 ZipList = GHC.Generics.D1 ('GHC.Generics.MetaData "ZipList" "Control.Applicative" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "ZipList" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getZipList") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec1 [])))	--; Rep1 ZipList
