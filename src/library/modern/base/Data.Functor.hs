module Data.Functor (
  ($>),
  (<$>),
  (<&>),
  void,
  GHC.Base.Functor ((<$), fmap),
  ) where
($>) :: forall (f :: * -> *) a b. Functor f => f a -> b -> f b; infixl 4 $>
(<$>) :: forall (f :: * -> *) a b. Functor f => (a -> b) -> f a -> f b; infixl 4 <$>
(<&>) :: forall (f :: * -> *) a b. Functor f => f a -> (a -> b) -> f b; infixl 1 <&>
void :: forall (f :: * -> *) a. Functor f => f a -> f ()
