module Data.Type.Coercion (
  coerceWith,
  gcoerceWith,
  repr,
  sym,
  trans,
  Coercion (Coercion),
  TestCoercion (testCoercion),
  ) where
type Coercion :: forall {k}. k -> k -> *; type role Coercion representational representational; data Coercion (a :: k) (b :: k) where {Coercion :: forall {k} (a :: k) (b :: k). GHC.Types.Coercible a b => Coercion a b}	-- Coercion Coercion
type TestCoercion :: forall {k}. (k -> *) -> Constraint; class TestCoercion (f :: k -> *) where {testCoercion :: forall (a :: k) (b :: k). f a -> f b -> Maybe (Coercion a b)}	-- TestCoercion testCoercion
coerceWith :: forall a b. Coercion a b -> a -> b
gcoerceWith :: forall {k} (a :: k) (b :: k) r. Coercion a b -> (GHC.Types.Coercible a b => r) -> r
repr :: forall {k} (a :: k) (b :: k). (Data.Type.Equality.:~:) a b -> Coercion a b
sym :: forall {k} (a :: k) (b :: k). Coercion a b -> Coercion b a
trans :: forall {k} (a :: k) (b :: k) (c :: k). Coercion a b -> Coercion b c -> Coercion a c
instance forall k (a :: k) (b :: k). GHC.Types.Coercible a b => Bounded (Coercion a b)	--; Bounded Coercion
instance forall k (a :: k) (b :: k). GHC.Types.Coercible a b => Enum (Coercion a b)	--; Enum Coercion
instance forall k (a :: k) (b :: k). Eq (Coercion a b)	--; Eq Coercion
instance forall k (a :: k) (b :: k). Ord (Coercion a b)	--; Ord Coercion
instance forall k (a :: k) (b :: k). GHC.Types.Coercible a b => Read (Coercion a b)	--; Read Coercion
instance forall k (a :: k) (b :: k). Show (Coercion a b)	--; Show Coercion
instance forall k (a :: k). TestCoercion ((Data.Type.Equality.:~:) a)	--; TestCoercion :~:
instance forall k1 k (a :: k1). TestCoercion @k ((Data.Type.Equality.:~~:) @k1 @k a)	--; TestCoercion :~~:
instance forall k (a :: k). TestCoercion (Coercion a)	--; TestCoercion Coercion
