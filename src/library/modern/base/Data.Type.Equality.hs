module Data.Type.Equality (
  apply,
  castWith,
  gcastWith,
  inner,
  outer,
  sym,
  trans,
  (:~:) (Refl),
  (:~~:) (HRefl),
  (==),
  TestEquality (testEquality),
  (GHC.Types.~~),
  ) where
infix 4 :~:; type (:~:) :: forall {k}. k -> k -> *; type role (:~:) nominal nominal; data (:~:) (a :: k) (b :: k) where {Refl :: forall {k} (a :: k). (Data.Type.Equality.:~:) a a}	-- :~: Refl
infix 4 :~~:; type (:~~:) :: forall k1 k2. k1 -> k2 -> *; type role (:~~:) nominal nominal; data (:~~:) (a :: k1) (b :: k2) where {HRefl :: forall {k1} (a :: k1). (Data.Type.Equality.:~~:) a a}	-- :~~: HRefl
infix 4 ==; type (==) :: forall k. k -> k -> Bool; type family (==) (a :: k) (b :: k) :: Bool where {forall k1 k2 (f :: k1 -> k2) (a :: k1) (g :: k1 -> k2) (b :: k1). (Data.Type.Equality.==) (f a) (g b) = (Data.Type.Bool.&&) ((Data.Type.Equality.==) f g) ((Data.Type.Equality.==) a b); forall k (a :: k). (Data.Type.Equality.==) a a = 'GHC.Types.True; forall k (_1 :: k) (_2 :: k). (Data.Type.Equality.==) _1 _2 = 'GHC.Types.False}	-- ==
type TestEquality :: forall {k}. (k -> *) -> Constraint; class TestEquality (f :: k -> *) where {testEquality :: forall (a :: k) (b :: k). f a -> f b -> Maybe ((Data.Type.Equality.:~:) a b)}	-- TestEquality testEquality
apply :: forall {k1} {k2} (f :: k1 -> k2) (g :: k1 -> k2) (a :: k1) (b :: k1). (Data.Type.Equality.:~:) f g -> (Data.Type.Equality.:~:) a b -> (Data.Type.Equality.:~:) (f a) (g b)
castWith :: forall a b. (Data.Type.Equality.:~:) a b -> a -> b
gcastWith :: forall {k} (a :: k) (b :: k) r. (Data.Type.Equality.:~:) a b -> ((a ~ b) => r) -> r
inner :: forall {k1} {k2} (f :: k1 -> k2) (a :: k1) (g :: k1 -> k2) (b :: k1). (Data.Type.Equality.:~:) (f a) (g b) -> (Data.Type.Equality.:~:) a b
outer :: forall {k1} {k2} (f :: k1 -> k2) (a :: k1) (g :: k1 -> k2) (b :: k1). (Data.Type.Equality.:~:) (f a) (g b) -> (Data.Type.Equality.:~:) f g
sym :: forall {k} (a :: k) (b :: k). (Data.Type.Equality.:~:) a b -> (Data.Type.Equality.:~:) b a
trans :: forall {k} (a :: k) (b :: k) (c :: k). (Data.Type.Equality.:~:) a b -> (Data.Type.Equality.:~:) b c -> (Data.Type.Equality.:~:) a c
instance forall k (a :: k) (b :: k). (a ~ b) => Bounded ((Data.Type.Equality.:~:) a b)	--; Bounded :~:
instance forall k1 k2 (a :: k1) (b :: k2). (GHC.Types.~~) a b => Bounded ((Data.Type.Equality.:~~:) a b)	--; Bounded :~~:
instance forall k (a :: k) (b :: k). (a ~ b) => Enum ((Data.Type.Equality.:~:) a b)	--; Enum :~:
instance forall k1 k2 (a :: k1) (b :: k2). (GHC.Types.~~) a b => Enum ((Data.Type.Equality.:~~:) a b)	--; Enum :~~:
instance forall k (a :: k) (b :: k). Eq ((Data.Type.Equality.:~:) a b)	--; Eq :~:
instance forall k1 k2 (a :: k1) (b :: k2). Eq ((Data.Type.Equality.:~~:) a b)	--; Eq :~~:
instance forall k (a :: k) (b :: k). Ord ((Data.Type.Equality.:~:) a b)	--; Ord :~:
instance forall k1 k2 (a :: k1) (b :: k2). Ord ((Data.Type.Equality.:~~:) a b)	--; Ord :~~:
instance forall k (a :: k) (b :: k). (a ~ b) => Read ((Data.Type.Equality.:~:) a b)	--; Read :~:
instance forall k1 k2 (a :: k1) (b :: k2). (GHC.Types.~~) a b => Read ((Data.Type.Equality.:~~:) a b)	--; Read :~~:
instance forall k (a :: k) (b :: k). Show ((Data.Type.Equality.:~:) a b)	--; Show :~:
instance forall k1 k2 (a :: k1) (b :: k2). Show ((Data.Type.Equality.:~~:) a b)	--; Show :~~:
instance forall k (a :: k). TestEquality ((Data.Type.Equality.:~:) a)	--; TestEquality :~:
instance forall k1 k (a :: k1). TestEquality @k ((Data.Type.Equality.:~~:) @k1 @k a)	--; TestEquality :~~:
