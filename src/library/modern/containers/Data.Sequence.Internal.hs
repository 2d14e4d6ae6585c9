module Data.Sequence.Internal (
  (!?),
  (<|),
  (><),
  adjust,
  adjust',
  breakl,
  breakr,
  chunksOf,
  cycleTaking,
  deleteAt,
  drop,
  dropWhileL,
  dropWhileR,
  elemIndexL,
  elemIndexR,
  elemIndicesL,
  elemIndicesR,
  empty,
  filter,
  findIndexL,
  findIndexR,
  findIndicesL,
  findIndicesR,
  foldDigit,
  foldMapWithIndex,
  foldNode,
  foldWithIndexDigit,
  foldWithIndexNode,
  foldlWithIndex,
  foldrWithIndex,
  fromArray,
  fromFunction,
  fromList,
  index,
  inits,
  insertAt,
  intersperse,
  iterateN,
  length,
  liftA2Seq,
  lookup,
  mapWithIndex,
  null,
  partition,
  replicate,
  replicateA,
  replicateM,
  reverse,
  scanl,
  scanl1,
  scanr,
  scanr1,
  singleton,
  spanl,
  spanr,
  splitAt,
  tails,
  take,
  takeWhileL,
  takeWhileR,
  traverseWithIndex,
  unfoldl,
  unfoldr,
  unzip,
  unzipWith,
  update,
  viewl,
  viewr,
  zip,
  zip3,
  zip4,
  zipWith,
  zipWith3,
  zipWith4,
  (|>),
  Utils.Containers.Internal.State.execState,
  Digit (Four, One, Three, Two),
  Elem (Elem, getElem),
  FingerTree (Deep, EmptyT, Single),
  MaybeForce,
  Node (Node2, Node3),
  Seq ((:<|), (:|>), Empty, Seq),
  Sized (size),
  ViewL ((:<), EmptyL),
  ViewR ((:>), EmptyR),
  Utils.Containers.Internal.State.State (State, runState),
  ) where
type role Del representational; data Del a = Full !(Node a) | Defect a	-- Del Full Defect
type role DelDig representational; data DelDig a = FullDig !(Digit (Node a)) | DefectDig a	-- DelDig FullDig DefectDig
type role DelTree representational; data DelTree a = FullTree !(FingerTree (Node a)) | DefectTree a	-- DelTree FullTree DefectTree
type role Digit representational; data Digit a = One a | Two a a | Three a a a | Four a a a a	-- Digit One Two Three Four
type role Digit12 representational; data Digit12 a = One12 a | Two12 a a	-- Digit12 One12 Two12
type Digit23 a = Node a	-- Digit23
type role Elem representational; newtype Elem a = Elem {getElem :: a}	-- Elem Elem getElem
type role FingerTree representational; data FingerTree a = EmptyT | Single a | Deep !Int !(Digit a) (FingerTree (Node a)) !(Digit a)	-- FingerTree EmptyT Single Deep
type role ForceBox representational; newtype ForceBox a = ForceBox a	-- ForceBox ForceBox
type role Ins representational; data Ins a = InsOne a | InsTwo a a	-- Ins InsOne InsTwo
type role InsDigNode representational; data InsDigNode a = InsLeftDig !(Digit a) | InsDigNode !(Digit a) !(Node a)	-- InsDigNode InsLeftDig InsDigNode
type role InsNodeDig representational; data InsNodeDig a = InsRightDig !(Digit a) | InsNodeDig !(Node a) !(Digit a)	-- InsNodeDig InsRightDig InsNodeDig
type role ListFinal representational representational; data ListFinal a cont = LFinal !cont | LCons !a (ListFinal a cont)	-- ListFinal LFinal LCons
class MaybeForce a where {maybeRwhnf :: a -> ()}	-- MaybeForce maybeRwhnf
type role Node representational; data Node a = Node2 !Int a a | Node3 !Int a a a	-- Node Node2 Node3
type role Place representational; data Place a = Place !Int a	-- Place Place
type role RCountMid representational; data RCountMid a = RCountMid !(Node a) !Int !(Node a)	-- RCountMid RCountMid
type role Rigid representational; data Rigid a = Rigid !Int !(Digit23 a) (Thin (Node a)) !(Digit23 a)	-- Rigid Rigid
type role Rigidified representational; data Rigidified a = RigidEmpty | RigidOne a | RigidTwo a a | RigidThree a a a | RigidFull (Rigid a)	-- Rigidified RigidEmpty RigidOne RigidTwo RigidThree RigidFull
type role Seq representational; newtype Seq a = Seq (FingerTree (Elem a))	-- Seq Seq
class Sized a where {size :: a -> Int}	-- Sized size
type role Split representational; data Split a = Split !(FingerTree (Node a)) !(Node a) !(FingerTree (Node a))	-- Split Split
type role Thin representational; data Thin a = EmptyTh | SingleTh a | DeepTh !Int !(Digit12 a) (Thin (Node a)) !(Digit12 a)	-- Thin EmptyTh SingleTh DeepTh
data TwoOrThree = TOT2 | TOT3	-- TwoOrThree TOT2 TOT3
class UnzipWith (f :: * -> *) where {unzipWith' :: forall x a b. (x -> (a, b)) -> f x -> (f a, f b)}	-- UnzipWith unzipWith'
type role ViewL representational; data ViewL a = EmptyL | (:<) a (Seq a); infixr 5 :<	-- ViewL EmptyL :<
type role ViewLTree representational; data ViewLTree a = ConsLTree a (FingerTree a) | EmptyLTree	-- ViewLTree ConsLTree EmptyLTree
type role ViewR representational; data ViewR a = EmptyR | (:>) (Seq a) a; infixl 5 :>	-- ViewR EmptyR :>
type role ViewRTree representational; data ViewRTree a = SnocRTree (FingerTree a) a | EmptyRTree	-- ViewRTree SnocRTree EmptyRTree
(!?) :: forall a. Seq a -> Int -> Maybe a
pattern (:<|) :: forall a. a -> Seq a -> Seq a; infixr 5 :<|	-- :<|
pattern (:|>) :: forall a. Seq a -> a -> Seq a; infixl 5 :|>	-- :|>
(<|) :: forall a. a -> Seq a -> Seq a; infixr 5 <|
(><) :: forall a. Seq a -> Seq a -> Seq a; infixr 5 ><
pattern Empty :: forall a. Seq a	-- Empty
adjust :: forall a. (a -> a) -> Int -> Seq a -> Seq a
adjust' :: forall a. (a -> a) -> Int -> Seq a -> Seq a
breakl :: forall a. (a -> Bool) -> Seq a -> (Seq a, Seq a)
breakr :: forall a. (a -> Bool) -> Seq a -> (Seq a, Seq a)
chunksOf :: forall a. Int -> Seq a -> Seq (Seq a)
cycleTaking :: forall a. Int -> Seq a -> Seq a
deleteAt :: forall a. Int -> Seq a -> Seq a
drop :: forall a. Int -> Seq a -> Seq a
dropWhileL :: forall a. (a -> Bool) -> Seq a -> Seq a
dropWhileR :: forall a. (a -> Bool) -> Seq a -> Seq a
elemIndexL :: forall a. Eq a => a -> Seq a -> Maybe Int
elemIndexR :: forall a. Eq a => a -> Seq a -> Maybe Int
elemIndicesL :: forall a. Eq a => a -> Seq a -> [Int]
elemIndicesR :: forall a. Eq a => a -> Seq a -> [Int]
empty :: forall a. Seq a
filter :: forall a. (a -> Bool) -> Seq a -> Seq a
findIndexL :: forall a. (a -> Bool) -> Seq a -> Maybe Int
findIndexR :: forall a. (a -> Bool) -> Seq a -> Maybe Int
findIndicesL :: forall a. (a -> Bool) -> Seq a -> [Int]
findIndicesR :: forall a. (a -> Bool) -> Seq a -> [Int]
foldDigit :: forall b a. (b -> b -> b) -> (a -> b) -> Digit a -> b
foldMapWithIndex :: forall m a. Monoid m => (Int -> a -> m) -> Seq a -> m
foldNode :: forall b a. (b -> b -> b) -> (a -> b) -> Node a -> b
foldWithIndexDigit :: forall a b. Sized a => (b -> b -> b) -> (Int -> a -> b) -> Int -> Digit a -> b
foldWithIndexNode :: forall a m. Sized a => (m -> m -> m) -> (Int -> a -> m) -> Int -> Node a -> m
foldlWithIndex :: forall b a. (b -> Int -> a -> b) -> b -> Seq a -> b
foldrWithIndex :: forall a b. (Int -> a -> b -> b) -> b -> Seq a -> b
fromArray :: forall i a. GHC.Ix.Ix i => GHC.Arr.Array i a -> Seq a
fromFunction :: forall a. Int -> (Int -> a) -> Seq a
fromList :: forall a. [a] -> Seq a
index :: forall a. Seq a -> Int -> a
inits :: forall a. Seq a -> Seq (Seq a)
insertAt :: forall a. Int -> a -> Seq a -> Seq a
intersperse :: forall a. a -> Seq a -> Seq a
iterateN :: forall a. Int -> (a -> a) -> a -> Seq a
length :: forall a. Seq a -> Int
liftA2Seq :: forall a b c. (a -> b -> c) -> Seq a -> Seq b -> Seq c
lookup :: forall a. Int -> Seq a -> Maybe a
mapWithIndex :: forall a b. (Int -> a -> b) -> Seq a -> Seq b
null :: forall a. Seq a -> Bool
partition :: forall a. (a -> Bool) -> Seq a -> (Seq a, Seq a)
replicate :: forall a. Int -> a -> Seq a
replicateA :: forall (f :: * -> *) a. Applicative f => Int -> f a -> f (Seq a)
replicateM :: forall (m :: * -> *) a. Applicative m => Int -> m a -> m (Seq a)
reverse :: forall a. Seq a -> Seq a
scanl :: forall a b. (a -> b -> a) -> a -> Seq b -> Seq a
scanl1 :: forall a. (a -> a -> a) -> Seq a -> Seq a
scanr :: forall a b. (a -> b -> b) -> b -> Seq a -> Seq b
scanr1 :: forall a. (a -> a -> a) -> Seq a -> Seq a
singleton :: forall a. a -> Seq a
spanl :: forall a. (a -> Bool) -> Seq a -> (Seq a, Seq a)
spanr :: forall a. (a -> Bool) -> Seq a -> (Seq a, Seq a)
splitAt :: forall a. Int -> Seq a -> (Seq a, Seq a)
tails :: forall a. Seq a -> Seq (Seq a)
take :: forall a. Int -> Seq a -> Seq a
takeWhileL :: forall a. (a -> Bool) -> Seq a -> Seq a
takeWhileR :: forall a. (a -> Bool) -> Seq a -> Seq a
traverseWithIndex :: forall (f :: * -> *) a b. Applicative f => (Int -> a -> f b) -> Seq a -> f (Seq b)
unfoldl :: forall b a. (b -> Maybe (b, a)) -> b -> Seq a
unfoldr :: forall b a. (b -> Maybe (a, b)) -> b -> Seq a
unzip :: forall a b. Seq (a, b) -> (Seq a, Seq b)
unzipWith :: forall a b c. (a -> (b, c)) -> Seq a -> (Seq b, Seq c)
update :: forall a. Int -> a -> Seq a -> Seq a
viewl :: forall a. Seq a -> ViewL a
viewr :: forall a. Seq a -> ViewR a
zip :: forall a b. Seq a -> Seq b -> Seq (a, b)
zip3 :: forall a b c. Seq a -> Seq b -> Seq c -> Seq (a, b, c)
zip4 :: forall a b c d. Seq a -> Seq b -> Seq c -> Seq d -> Seq (a, b, c, d)
zipWith :: forall a b c. (a -> b -> c) -> Seq a -> Seq b -> Seq c
zipWith3 :: forall a b c d. (a -> b -> c -> d) -> Seq a -> Seq b -> Seq c -> Seq d
zipWith4 :: forall a b c d e. (a -> b -> c -> d -> e) -> Seq a -> Seq b -> Seq c -> Seq d -> Seq e
(|>) :: forall a. Seq a -> a -> Seq a; infixl 5 |>
instance GHC.Base.Alternative Seq	--; Alternative Seq
instance Applicative Seq	--; Applicative Seq
instance forall a. Data.Data.Data a => Data.Data.Data (Seq a)	--; Data Seq
instance forall a. Data.Data.Data a => Data.Data.Data (ViewL a)	--; Data ViewL
instance forall a. Data.Data.Data a => Data.Data.Data (ViewR a)	--; Data ViewR
instance Data.Functor.Classes.Eq1 Seq	--; Eq1 Seq
instance forall a. Eq a => Eq (Seq a)	--; Eq Seq
instance forall a. Eq a => Eq (ViewL a)	--; Eq ViewL
instance forall a. Eq a => Eq (ViewR a)	--; Eq ViewR
instance Foldable Digit	--; Foldable Digit
instance Foldable Elem	--; Foldable Elem
instance Foldable FingerTree	--; Foldable FingerTree
instance Foldable Node	--; Foldable Node
instance Foldable Seq	--; Foldable Seq
instance Foldable ViewL	--; Foldable ViewL
instance Foldable ViewR	--; Foldable ViewR
instance Functor Digit	--; Functor Digit
instance Functor Elem	--; Functor Elem
instance Functor FingerTree	--; Functor FingerTree
instance Functor Node	--; Functor Node
instance Functor Seq	--; Functor Seq
instance Functor ViewL	--; Functor ViewL
instance Functor ViewR	--; Functor ViewR
instance GHC.Generics.Generic1 Digit	--; Generic1 Digit
instance GHC.Generics.Generic1 Elem	--; Generic1 Elem
instance GHC.Generics.Generic1 FingerTree	--; Generic1 FingerTree
instance GHC.Generics.Generic1 Node	--; Generic1 Node
instance GHC.Generics.Generic1 ViewL	--; Generic1 ViewL
instance GHC.Generics.Generic1 ViewR	--; Generic1 ViewR
instance forall a. GHC.Generics.Generic (Digit a)	--; Generic Digit
instance forall a. GHC.Generics.Generic (Elem a)	--; Generic Elem
instance forall a. GHC.Generics.Generic (FingerTree a)	--; Generic FingerTree
instance forall a. GHC.Generics.Generic (Node a)	--; Generic Node
instance forall a. GHC.Generics.Generic (ViewL a)	--; Generic ViewL
instance forall a. GHC.Generics.Generic (ViewR a)	--; Generic ViewR
instance forall a. GHC.Exts.IsList (Seq a)	--; IsList Seq
instance forall a. (a ~ Char) => IsString (Seq a)	--; IsString Seq
instance forall a. MaybeForce (Elem a)	--; MaybeForce Elem
instance forall a. MaybeForce (ForceBox a)	--; MaybeForce ForceBox
instance forall a. MaybeForce (Node a)	--; MaybeForce Node
instance Control.Monad.Fix.MonadFix Seq	--; MonadFix Seq
instance GHC.Base.MonadPlus Seq	--; MonadPlus Seq
instance Monad Seq	--; Monad Seq
instance Control.Monad.Zip.MonadZip Seq	--; MonadZip Seq
instance forall a. Monoid (Seq a)	--; Monoid Seq
instance forall a. Control.DeepSeq.NFData a => Control.DeepSeq.NFData (Digit a)	--; NFData Digit
instance forall a. Control.DeepSeq.NFData a => Control.DeepSeq.NFData (Elem a)	--; NFData Elem
instance forall a. Control.DeepSeq.NFData a => Control.DeepSeq.NFData (FingerTree a)	--; NFData FingerTree
instance forall a. Control.DeepSeq.NFData a => Control.DeepSeq.NFData (Node a)	--; NFData Node
instance forall a. Control.DeepSeq.NFData a => Control.DeepSeq.NFData (Seq a)	--; NFData Seq
instance Data.Functor.Classes.Ord1 Seq	--; Ord1 Seq
instance forall a. Ord a => Ord (Seq a)	--; Ord Seq
instance forall a. Ord a => Ord (ViewL a)	--; Ord ViewL
instance forall a. Ord a => Ord (ViewR a)	--; Ord ViewR
instance Data.Functor.Classes.Read1 Seq	--; Read1 Seq
instance forall a. Read a => Read (Seq a)	--; Read Seq
instance forall a. Read a => Read (ViewL a)	--; Read ViewL
instance forall a. Read a => Read (ViewR a)	--; Read ViewR
instance forall a. Semigroup (Seq a)	--; Semigroup Seq
instance Data.Functor.Classes.Show1 Seq	--; Show1 Seq
instance forall a. Show a => Show (Seq a)	--; Show Seq
instance forall a. Show a => Show (ViewL a)	--; Show ViewL
instance forall a. Show a => Show (ViewR a)	--; Show ViewR
instance forall a. Sized a => Sized (Digit a)	--; Sized Digit
instance forall a. Sized (Elem a)	--; Sized Elem
instance forall a. Sized a => Sized (FingerTree a)	--; Sized FingerTree
instance forall a. Sized (ForceBox a)	--; Sized ForceBox
instance forall a. Sized (Node a)	--; Sized Node
instance Traversable Digit	--; Traversable Digit
instance Traversable Elem	--; Traversable Elem
instance Traversable FingerTree	--; Traversable FingerTree
instance Traversable Node	--; Traversable Node
instance Traversable Seq	--; Traversable Seq
instance Traversable ViewL	--; Traversable ViewL
instance Traversable ViewR	--; Traversable ViewR
instance UnzipWith Digit	--; UnzipWith Digit
instance UnzipWith Elem	--; UnzipWith Elem
instance UnzipWith FingerTree	--; UnzipWith FingerTree
instance UnzipWith Node	--; UnzipWith Node
instance UnzipWith Seq	--; UnzipWith Seq
type instance forall a. GHC.Exts.Item (Seq a) = a	--; Item Seq
type instance forall a. GHC.Generics.Rep (FingerTree a) = GHC.Generics.D1 ('GHC.Generics.MetaData "FingerTree" "Data.Sequence.Internal" "containers-0.6.4.1" 'GHC.Types.False) ((GHC.Generics.:+:) (GHC.Generics.C1 ('GHC.Generics.MetaCons "EmptyT" 'GHC.Generics.PrefixI 'GHC.Types.False) GHC.Generics.U1) ((GHC.Generics.:+:) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Single" 'GHC.Generics.PrefixI 'GHC.Types.False) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a))) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Deep" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.SourceUnpack 'GHC.Generics.SourceStrict 'GHC.Generics.DecidedUnpack) (GHC.Generics.Rec0 Int)) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.SourceStrict 'GHC.Generics.DecidedStrict) (GHC.Generics.Rec0 (Digit a)))) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 (FingerTree (Node a)))) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.SourceStrict 'GHC.Generics.DecidedStrict) (GHC.Generics.Rec0 (Digit a))))))))	--; Rep FingerTree
type instance forall a. GHC.Generics.Rep (Digit a) = GHC.Generics.D1 ('GHC.Generics.MetaData "Digit" "Data.Sequence.Internal" "containers-0.6.4.1" 'GHC.Types.False) ((GHC.Generics.:+:) ((GHC.Generics.:+:) (GHC.Generics.C1 ('GHC.Generics.MetaCons "One" 'GHC.Generics.PrefixI 'GHC.Types.False) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a))) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Two" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a)) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a))))) ((GHC.Generics.:+:) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Three" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a)) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a)) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a))))) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Four" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a)) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a))) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a)) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a)))))))	--; Rep Digit
type instance forall a. GHC.Generics.Rep (Node a) = GHC.Generics.D1 ('GHC.Generics.MetaData "Node" "Data.Sequence.Internal" "containers-0.6.4.1" 'GHC.Types.False) ((GHC.Generics.:+:) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Node2" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.SourceUnpack 'GHC.Generics.SourceStrict 'GHC.Generics.DecidedUnpack) (GHC.Generics.Rec0 Int)) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a)) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a))))) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Node3" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.SourceUnpack 'GHC.Generics.SourceStrict 'GHC.Generics.DecidedUnpack) (GHC.Generics.Rec0 Int)) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a))) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a)) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a))))))	--; Rep Node
type instance forall a. GHC.Generics.Rep (Elem a) = GHC.Generics.D1 ('GHC.Generics.MetaData "Elem" "Data.Sequence.Internal" "containers-0.6.4.1" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Elem" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getElem") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a)))	--; Rep Elem
type instance forall a. GHC.Generics.Rep (ViewL a) = GHC.Generics.D1 ('GHC.Generics.MetaData "ViewL" "Data.Sequence.Internal" "containers-0.6.4.1" 'GHC.Types.False) ((GHC.Generics.:+:) (GHC.Generics.C1 ('GHC.Generics.MetaCons "EmptyL" 'GHC.Generics.PrefixI 'GHC.Types.False) GHC.Generics.U1) (GHC.Generics.C1 ('GHC.Generics.MetaCons ":<" ('GHC.Generics.InfixI 'GHC.Generics.RightAssociative 5) 'GHC.Types.False) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a)) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 (Seq a))))))	--; Rep ViewL
type instance forall a. GHC.Generics.Rep (ViewR a) = GHC.Generics.D1 ('GHC.Generics.MetaData "ViewR" "Data.Sequence.Internal" "containers-0.6.4.1" 'GHC.Types.False) ((GHC.Generics.:+:) (GHC.Generics.C1 ('GHC.Generics.MetaCons "EmptyR" 'GHC.Generics.PrefixI 'GHC.Types.False) GHC.Generics.U1) (GHC.Generics.C1 ('GHC.Generics.MetaCons ":>" ('GHC.Generics.InfixI 'GHC.Generics.LeftAssociative 5) 'GHC.Types.False) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 (Seq a))) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a)))))	--; Rep ViewR
type instance GHC.Generics.Rep1 FingerTree = GHC.Generics.D1 ('GHC.Generics.MetaData "FingerTree" "Data.Sequence.Internal" "containers-0.6.4.1" 'GHC.Types.False) ((GHC.Generics.:+:) (GHC.Generics.C1 ('GHC.Generics.MetaCons "EmptyT" 'GHC.Generics.PrefixI 'GHC.Types.False) GHC.Generics.U1) ((GHC.Generics.:+:) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Single" 'GHC.Generics.PrefixI 'GHC.Types.False) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1)) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Deep" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.SourceUnpack 'GHC.Generics.SourceStrict 'GHC.Generics.DecidedUnpack) (GHC.Generics.Rec0 Int)) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.SourceStrict 'GHC.Generics.DecidedStrict) (GHC.Generics.Rec1 Digit))) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) ((GHC.Generics.:.:) FingerTree (GHC.Generics.Rec1 Node))) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.SourceStrict 'GHC.Generics.DecidedStrict) (GHC.Generics.Rec1 Digit)))))))	--; Rep1 FingerTree
type instance GHC.Generics.Rep1 Digit = GHC.Generics.D1 ('GHC.Generics.MetaData "Digit" "Data.Sequence.Internal" "containers-0.6.4.1" 'GHC.Types.False) ((GHC.Generics.:+:) ((GHC.Generics.:+:) (GHC.Generics.C1 ('GHC.Generics.MetaCons "One" 'GHC.Generics.PrefixI 'GHC.Types.False) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1)) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Two" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1)))) ((GHC.Generics.:+:) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Three" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1)))) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Four" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1)) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1))))))	--; Rep1 Digit
type instance GHC.Generics.Rep1 Node = GHC.Generics.D1 ('GHC.Generics.MetaData "Node" "Data.Sequence.Internal" "containers-0.6.4.1" 'GHC.Types.False) ((GHC.Generics.:+:) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Node2" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.SourceUnpack 'GHC.Generics.SourceStrict 'GHC.Generics.DecidedUnpack) (GHC.Generics.Rec0 Int)) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1)))) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Node3" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.SourceUnpack 'GHC.Generics.SourceStrict 'GHC.Generics.DecidedUnpack) (GHC.Generics.Rec0 Int)) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1)) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1)))))	--; Rep1 Node
type instance GHC.Generics.Rep1 Elem = GHC.Generics.D1 ('GHC.Generics.MetaData "Elem" "Data.Sequence.Internal" "containers-0.6.4.1" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Elem" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getElem") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1))	--; Rep1 Elem
type instance GHC.Generics.Rep1 ViewL = GHC.Generics.D1 ('GHC.Generics.MetaData "ViewL" "Data.Sequence.Internal" "containers-0.6.4.1" 'GHC.Types.False) ((GHC.Generics.:+:) (GHC.Generics.C1 ('GHC.Generics.MetaCons "EmptyL" 'GHC.Generics.PrefixI 'GHC.Types.False) GHC.Generics.U1) (GHC.Generics.C1 ('GHC.Generics.MetaCons ":<" ('GHC.Generics.InfixI 'GHC.Generics.RightAssociative 5) 'GHC.Types.False) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec1 Seq)))))	--; Rep1 ViewL
type instance GHC.Generics.Rep1 ViewR = GHC.Generics.D1 ('GHC.Generics.MetaData "ViewR" "Data.Sequence.Internal" "containers-0.6.4.1" 'GHC.Types.False) ((GHC.Generics.:+:) (GHC.Generics.C1 ('GHC.Generics.MetaCons "EmptyR" 'GHC.Generics.PrefixI 'GHC.Types.False) GHC.Generics.U1) (GHC.Generics.C1 ('GHC.Generics.MetaCons ":>" ('GHC.Generics.InfixI 'GHC.Generics.LeftAssociative 5) 'GHC.Types.False) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec1 Seq)) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1))))	--; Rep1 ViewR
