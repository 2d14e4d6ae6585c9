module Data.Sequence.Internal.Sorting (
  buildIQ,
  buildITQ,
  buildQ,
  buildTQ,
  foldToMaybeTree,
  foldToMaybeWithIndexTree,
  mergeIQ,
  mergeITQ,
  mergeQ,
  mergeTQ,
  popMinIQ,
  popMinITQ,
  popMinQ,
  popMinTQ,
  sort,
  sortBy,
  sortOn,
  unstableSort,
  unstableSortBy,
  unstableSortOn,
  IQList (IQCons, IQNil),
  ITQList (ITQCons, ITQNil),
  IndexedQueue (IQ),
  IndexedTaggedQueue (ITQ),
  QList (Nil, QCons),
  Queue (Q),
  TQList (TQCons, TQNil),
  TaggedQueue (TQ),
  ) where
type role IQList representational; data IQList e = IQNil | IQCons !(IndexedQueue e) (IQList e); infixr 8 `IQCons`	-- IQList IQNil IQCons
type role ITQList representational representational; data ITQList e a = ITQNil | ITQCons !(IndexedTaggedQueue e a) (ITQList e a); infixr 8 `ITQCons`	-- ITQList ITQNil ITQCons
type role IndexedQueue representational; data IndexedQueue e = IQ !Int !e (IQList e)	-- IndexedQueue IQ
type role IndexedTaggedQueue representational representational; data IndexedTaggedQueue e a = ITQ !Int !e a (ITQList e a)	-- IndexedTaggedQueue ITQ
type role QList representational; data QList e = Nil | QCons !(Queue e) (QList e); infixr 8 `QCons`	-- QList Nil QCons
type role Queue representational; data Queue e = Q !e (QList e)	-- Queue Q
type role TQList representational representational; data TQList a b = TQNil | TQCons !(TaggedQueue a b) (TQList a b); infixr 8 `TQCons`	-- TQList TQNil TQCons
type role TaggedQueue representational representational; data TaggedQueue a b = TQ !a b (TQList a b)	-- TaggedQueue TQ
buildIQ :: forall b y. (b -> b -> Ordering) -> (Int -> Data.Sequence.Internal.Elem y -> IndexedQueue b) -> Int -> Data.Sequence.Internal.FingerTree (Data.Sequence.Internal.Elem y) -> Maybe (IndexedQueue b)
buildITQ :: forall b y c. (b -> b -> Ordering) -> (Int -> Data.Sequence.Internal.Elem y -> IndexedTaggedQueue b c) -> Int -> Data.Sequence.Internal.FingerTree (Data.Sequence.Internal.Elem y) -> Maybe (IndexedTaggedQueue b c)
buildQ :: forall b a. (b -> b -> Ordering) -> (a -> Queue b) -> Data.Sequence.Internal.FingerTree a -> Maybe (Queue b)
buildTQ :: forall b a c. (b -> b -> Ordering) -> (a -> TaggedQueue b c) -> Data.Sequence.Internal.FingerTree a -> Maybe (TaggedQueue b c)
foldToMaybeTree :: forall b a. (b -> b -> b) -> (a -> b) -> Data.Sequence.Internal.FingerTree a -> Maybe b
foldToMaybeWithIndexTree :: forall b y. (b -> b -> b) -> (Int -> Data.Sequence.Internal.Elem y -> b) -> Int -> Data.Sequence.Internal.FingerTree (Data.Sequence.Internal.Elem y) -> Maybe b
mergeIQ :: forall a. (a -> a -> Ordering) -> IndexedQueue a -> IndexedQueue a -> IndexedQueue a
mergeITQ :: forall a b. (a -> a -> Ordering) -> IndexedTaggedQueue a b -> IndexedTaggedQueue a b -> IndexedTaggedQueue a b
mergeQ :: forall a. (a -> a -> Ordering) -> Queue a -> Queue a -> Queue a
mergeTQ :: forall a b. (a -> a -> Ordering) -> TaggedQueue a b -> TaggedQueue a b -> TaggedQueue a b
popMinIQ :: forall e. (e -> e -> Ordering) -> IndexedQueue e -> (IndexedQueue e, e)
popMinITQ :: forall e b. (e -> e -> Ordering) -> IndexedTaggedQueue e b -> (IndexedTaggedQueue e b, b)
popMinQ :: forall e. (e -> e -> Ordering) -> Queue e -> (Queue e, e)
popMinTQ :: forall a b. (a -> a -> Ordering) -> TaggedQueue a b -> (TaggedQueue a b, b)
sort :: forall a. Ord a => Data.Sequence.Internal.Seq a -> Data.Sequence.Internal.Seq a
sortBy :: forall a. (a -> a -> Ordering) -> Data.Sequence.Internal.Seq a -> Data.Sequence.Internal.Seq a
sortOn :: forall b a. Ord b => (a -> b) -> Data.Sequence.Internal.Seq a -> Data.Sequence.Internal.Seq a
unstableSort :: forall a. Ord a => Data.Sequence.Internal.Seq a -> Data.Sequence.Internal.Seq a
unstableSortBy :: forall a. (a -> a -> Ordering) -> Data.Sequence.Internal.Seq a -> Data.Sequence.Internal.Seq a
unstableSortOn :: forall b a. Ord b => (a -> b) -> Data.Sequence.Internal.Seq a -> Data.Sequence.Internal.Seq a
