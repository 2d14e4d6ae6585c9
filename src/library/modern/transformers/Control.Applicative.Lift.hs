module Control.Applicative.Lift (
  eitherToErrors,
  elimLift,
  failure,
  mapLift,
  runErrors,
  unLift,
  Errors,
  Lift (Other, Pure),
  ) where
type Errors e = (Lift (Data.Functor.Constant.Constant e) :: * -> *)	-- Errors
type role Lift representational nominal; data Lift (f :: * -> *) a = Pure a | Other (f a)	-- Lift Pure Other
eitherToErrors :: forall e a. Either e a -> Errors e a
elimLift :: forall a r (f :: * -> *). (a -> r) -> (f a -> r) -> Lift f a -> r
failure :: forall e a. e -> Errors e a
mapLift :: forall (f :: * -> *) a (g :: * -> *). (f a -> g a) -> Lift f a -> Lift g a
runErrors :: forall e a. Errors e a -> Either e a
unLift :: forall (f :: * -> *) a. Applicative f => Lift f a -> f a
instance forall (f :: * -> *). GHC.Base.Alternative f => GHC.Base.Alternative (Lift f)	--; Alternative Lift
instance forall (f :: * -> *). Applicative f => Applicative (Lift f)	--; Applicative Lift
instance forall (f :: * -> *). Data.Functor.Classes.Eq1 f => Data.Functor.Classes.Eq1 (Lift f)	--; Eq1 Lift
instance forall (f :: * -> *) a. (Data.Functor.Classes.Eq1 f, Eq a) => Eq (Lift f a)	--; Eq Lift
instance forall (f :: * -> *). Foldable f => Foldable (Lift f)	--; Foldable Lift
instance forall (f :: * -> *). Functor f => Functor (Lift f)	--; Functor Lift
instance forall (f :: * -> *). Data.Functor.Classes.Ord1 f => Data.Functor.Classes.Ord1 (Lift f)	--; Ord1 Lift
instance forall (f :: * -> *) a. (Data.Functor.Classes.Ord1 f, Ord a) => Ord (Lift f a)	--; Ord Lift
instance forall (f :: * -> *). Data.Functor.Classes.Read1 f => Data.Functor.Classes.Read1 (Lift f)	--; Read1 Lift
instance forall (f :: * -> *) a. (Data.Functor.Classes.Read1 f, Read a) => Read (Lift f a)	--; Read Lift
instance forall (f :: * -> *). Data.Functor.Classes.Show1 f => Data.Functor.Classes.Show1 (Lift f)	--; Show1 Lift
instance forall (f :: * -> *) a. (Data.Functor.Classes.Show1 f, Show a) => Show (Lift f a)	--; Show Lift
instance forall (f :: * -> *). Traversable f => Traversable (Lift f)	--; Traversable Lift
