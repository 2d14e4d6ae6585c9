module Data.Functor.Contravariant (
  ($<),
  (>$$<),
  (>$<),
  comparisonEquivalence,
  defaultComparison,
  defaultEquivalence,
  phantom,
  Comparison (Comparison, getComparison),
  Contravariant ((>$), contramap),
  Equivalence (Equivalence, getEquivalence),
  Op (Op, getOp),
  Predicate (Predicate, getPredicate),
  ) where
type role Comparison representational; newtype Comparison a = Comparison {getComparison :: a -> a -> Ordering}	-- Comparison Comparison getComparison
class Contravariant (f :: * -> *) where {contramap :: forall a' a. (a' -> a) -> f a -> f a'; (>$) :: forall b a. b -> f b -> f a}; infixl 4 >$	-- Contravariant contramap >$
type role Equivalence representational; newtype Equivalence a = Equivalence {getEquivalence :: a -> a -> Bool}	-- Equivalence Equivalence getEquivalence
type role Op representational representational; newtype Op a b = Op {getOp :: b -> a}	-- Op Op getOp
type role Predicate representational; newtype Predicate a = Predicate {getPredicate :: a -> Bool}	-- Predicate Predicate getPredicate
($<) :: forall (f :: * -> *) b a. Contravariant f => f b -> b -> f a; infixl 4 $<
(>$$<) :: forall (f :: * -> *) b a. Contravariant f => f b -> (a -> b) -> f a; infixl 4 >$$<
(>$<) :: forall (f :: * -> *) a b. Contravariant f => (a -> b) -> f b -> f a; infixl 4 >$<
comparisonEquivalence :: forall a. Comparison a -> Equivalence a
defaultComparison :: forall a. Ord a => Comparison a
defaultEquivalence :: forall a. Eq a => Equivalence a
phantom :: forall (f :: * -> *) a b. (Functor f, Contravariant f) => f a -> f b
instance Control.Category.Category Op	--; Category Op
instance forall (f :: * -> *) (g :: * -> *). (Contravariant f, Contravariant g) => Contravariant ((GHC.Generics.:*:) f g)	--; Contravariant :*:
instance forall (f :: * -> *) (g :: * -> *). (Contravariant f, Contravariant g) => Contravariant ((GHC.Generics.:+:) f g)	--; Contravariant :+:
instance forall (f :: * -> *) (g :: * -> *). (Functor f, Contravariant g) => Contravariant ((GHC.Generics.:.:) f g)	--; Contravariant :.:
instance forall (f :: * -> *). Contravariant f => Contravariant (Data.Semigroup.Internal.Alt f)	--; Contravariant Alt
instance Contravariant Comparison	--; Contravariant Comparison
instance forall (f :: * -> *) (g :: * -> *). (Functor f, Contravariant g) => Contravariant (Data.Functor.Compose.Compose f g)	--; Contravariant Compose
instance forall a. Contravariant (Data.Functor.Const.Const a)	--; Contravariant Const
instance Contravariant Equivalence	--; Contravariant Equivalence
instance forall i c. Contravariant (GHC.Generics.K1 i c)	--; Contravariant K1
instance forall (f :: * -> *) i (c :: GHC.Generics.Meta). Contravariant f => Contravariant (GHC.Generics.M1 i c f)	--; Contravariant M1
instance forall a. Contravariant (Op a)	--; Contravariant Op
instance Contravariant Predicate	--; Contravariant Predicate
instance forall (f :: * -> *) (g :: * -> *). (Contravariant f, Contravariant g) => Contravariant (Data.Functor.Product.Product f g)	--; Contravariant Product
instance Contravariant Data.Proxy.Proxy	--; Contravariant Proxy
instance forall (f :: * -> *). Contravariant f => Contravariant (GHC.Generics.Rec1 f)	--; Contravariant Rec1
instance forall (f :: * -> *) (g :: * -> *). (Contravariant f, Contravariant g) => Contravariant (Data.Functor.Sum.Sum f g)	--; Contravariant Sum
instance Contravariant GHC.Generics.U1	--; Contravariant U1
instance Contravariant GHC.Generics.V1	--; Contravariant V1
instance forall a b. Floating a => Floating (Op a b)	--; Floating Op
instance forall a b. Fractional a => Fractional (Op a b)	--; Fractional Op
instance forall a. Monoid (Comparison a)	--; Monoid Comparison
instance forall a. Monoid (Equivalence a)	--; Monoid Equivalence
instance forall a b. Monoid a => Monoid (Op a b)	--; Monoid Op
instance forall a. Monoid (Predicate a)	--; Monoid Predicate
instance forall a b. Num a => Num (Op a b)	--; Num Op
instance forall a. Semigroup (Comparison a)	--; Semigroup Comparison
instance forall a. Semigroup (Equivalence a)	--; Semigroup Equivalence
instance forall a b. Semigroup a => Semigroup (Op a b)	--; Semigroup Op
instance forall a. Semigroup (Predicate a)	--; Semigroup Predicate
