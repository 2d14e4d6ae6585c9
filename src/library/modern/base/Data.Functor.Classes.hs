module Data.Functor.Classes (
  compare1,
  compare2,
  eq1,
  eq2,
  liftReadList2Default,
  liftReadListDefault,
  liftReadListPrec2Default,
  liftReadListPrecDefault,
  readBinaryWith,
  readData,
  readPrec1,
  readPrec2,
  readUnaryWith,
  readsBinary1,
  readsBinaryWith,
  readsData,
  readsPrec1,
  readsPrec2,
  readsUnary,
  readsUnary1,
  readsUnaryWith,
  showsBinary1,
  showsBinaryWith,
  showsPrec1,
  showsPrec2,
  showsUnary,
  showsUnary1,
  showsUnaryWith,
  Eq1 (liftEq),
  Eq2 (liftEq2),
  Ord1 (liftCompare),
  Ord2 (liftCompare2),
  Read1 (liftReadList, liftReadListPrec, liftReadPrec, liftReadsPrec),
  Read2 (liftReadList2, liftReadListPrec2, liftReadPrec2, liftReadsPrec2),
  Show1 (liftShowList, liftShowsPrec),
  Show2 (liftShowList2, liftShowsPrec2),
  ) where
class Eq1 (f :: * -> *) where {liftEq :: forall a b. (a -> b -> Bool) -> f a -> f b -> Bool}	-- Eq1 liftEq
class Eq2 (f :: * -> * -> *) where {liftEq2 :: forall a b c d. (a -> b -> Bool) -> (c -> d -> Bool) -> f a c -> f b d -> Bool}	-- Eq2 liftEq2
class Eq1 f => Ord1 (f :: * -> *) where {liftCompare :: forall a b. (a -> b -> Ordering) -> f a -> f b -> Ordering}	-- Ord1 liftCompare
class Eq2 f => Ord2 (f :: * -> * -> *) where {liftCompare2 :: forall a b c d. (a -> b -> Ordering) -> (c -> d -> Ordering) -> f a c -> f b d -> Ordering}	-- Ord2 liftCompare2
class Read1 (f :: * -> *) where {liftReadsPrec :: forall a. (Int -> ReadS a) -> ReadS [a] -> Int -> ReadS (f a); liftReadList :: forall a. (Int -> ReadS a) -> ReadS [a] -> ReadS [f a]; liftReadPrec :: forall a. Text.ParserCombinators.ReadPrec.ReadPrec a -> Text.ParserCombinators.ReadPrec.ReadPrec [a] -> Text.ParserCombinators.ReadPrec.ReadPrec (f a); liftReadListPrec :: forall a. Text.ParserCombinators.ReadPrec.ReadPrec a -> Text.ParserCombinators.ReadPrec.ReadPrec [a] -> Text.ParserCombinators.ReadPrec.ReadPrec [f a]}	-- Read1 liftReadsPrec liftReadList liftReadPrec liftReadListPrec
class Read2 (f :: * -> * -> *) where {liftReadsPrec2 :: forall a b. (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> Int -> ReadS (f a b); liftReadList2 :: forall a b. (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> ReadS [f a b]; liftReadPrec2 :: forall a b. Text.ParserCombinators.ReadPrec.ReadPrec a -> Text.ParserCombinators.ReadPrec.ReadPrec [a] -> Text.ParserCombinators.ReadPrec.ReadPrec b -> Text.ParserCombinators.ReadPrec.ReadPrec [b] -> Text.ParserCombinators.ReadPrec.ReadPrec (f a b); liftReadListPrec2 :: forall a b. Text.ParserCombinators.ReadPrec.ReadPrec a -> Text.ParserCombinators.ReadPrec.ReadPrec [a] -> Text.ParserCombinators.ReadPrec.ReadPrec b -> Text.ParserCombinators.ReadPrec.ReadPrec [b] -> Text.ParserCombinators.ReadPrec.ReadPrec [f a b]}	-- Read2 liftReadsPrec2 liftReadList2 liftReadPrec2 liftReadListPrec2
class Show1 (f :: * -> *) where {liftShowsPrec :: forall a. (Int -> a -> ShowS) -> ([a] -> ShowS) -> Int -> f a -> ShowS; liftShowList :: forall a. (Int -> a -> ShowS) -> ([a] -> ShowS) -> [f a] -> ShowS}	-- Show1 liftShowsPrec liftShowList
class Show2 (f :: * -> * -> *) where {liftShowsPrec2 :: forall a b. (Int -> a -> ShowS) -> ([a] -> ShowS) -> (Int -> b -> ShowS) -> ([b] -> ShowS) -> Int -> f a b -> ShowS; liftShowList2 :: forall a b. (Int -> a -> ShowS) -> ([a] -> ShowS) -> (Int -> b -> ShowS) -> ([b] -> ShowS) -> [f a b] -> ShowS}	-- Show2 liftShowsPrec2 liftShowList2
compare1 :: forall (f :: * -> *) a. (Ord1 f, Ord a) => f a -> f a -> Ordering
compare2 :: forall (f :: * -> * -> *) a b. (Ord2 f, Ord a, Ord b) => f a b -> f a b -> Ordering
eq1 :: forall (f :: * -> *) a. (Eq1 f, Eq a) => f a -> f a -> Bool
eq2 :: forall (f :: * -> * -> *) a b. (Eq2 f, Eq a, Eq b) => f a b -> f a b -> Bool
liftReadList2Default :: forall (f :: * -> * -> *) a b. Read2 f => (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> ReadS [f a b]
liftReadListDefault :: forall (f :: * -> *) a. Read1 f => (Int -> ReadS a) -> ReadS [a] -> ReadS [f a]
liftReadListPrec2Default :: forall (f :: * -> * -> *) a b. Read2 f => Text.ParserCombinators.ReadPrec.ReadPrec a -> Text.ParserCombinators.ReadPrec.ReadPrec [a] -> Text.ParserCombinators.ReadPrec.ReadPrec b -> Text.ParserCombinators.ReadPrec.ReadPrec [b] -> Text.ParserCombinators.ReadPrec.ReadPrec [f a b]
liftReadListPrecDefault :: forall (f :: * -> *) a. Read1 f => Text.ParserCombinators.ReadPrec.ReadPrec a -> Text.ParserCombinators.ReadPrec.ReadPrec [a] -> Text.ParserCombinators.ReadPrec.ReadPrec [f a]
readBinaryWith :: forall a b t. Text.ParserCombinators.ReadPrec.ReadPrec a -> Text.ParserCombinators.ReadPrec.ReadPrec b -> String -> (a -> b -> t) -> Text.ParserCombinators.ReadPrec.ReadPrec t
readData :: forall a. Text.ParserCombinators.ReadPrec.ReadPrec a -> Text.ParserCombinators.ReadPrec.ReadPrec a
readPrec1 :: forall (f :: * -> *) a. (Read1 f, Read a) => Text.ParserCombinators.ReadPrec.ReadPrec (f a)
readPrec2 :: forall (f :: * -> * -> *) a b. (Read2 f, Read a, Read b) => Text.ParserCombinators.ReadPrec.ReadPrec (f a b)
readUnaryWith :: forall a t. Text.ParserCombinators.ReadPrec.ReadPrec a -> String -> (a -> t) -> Text.ParserCombinators.ReadPrec.ReadPrec t
readsBinary1 :: forall (f :: * -> *) (g :: * -> *) a t. (Read1 f, Read1 g, Read a) => String -> (f a -> g a -> t) -> String -> ReadS t
readsBinaryWith :: forall a b t. (Int -> ReadS a) -> (Int -> ReadS b) -> String -> (a -> b -> t) -> String -> ReadS t
readsData :: forall a. (String -> ReadS a) -> Int -> ReadS a
readsPrec1 :: forall (f :: * -> *) a. (Read1 f, Read a) => Int -> ReadS (f a)
readsPrec2 :: forall (f :: * -> * -> *) a b. (Read2 f, Read a, Read b) => Int -> ReadS (f a b)
readsUnary :: forall a t. Read a => String -> (a -> t) -> String -> ReadS t
readsUnary1 :: forall (f :: * -> *) a t. (Read1 f, Read a) => String -> (f a -> t) -> String -> ReadS t
readsUnaryWith :: forall a t. (Int -> ReadS a) -> String -> (a -> t) -> String -> ReadS t
showsBinary1 :: forall (f :: * -> *) (g :: * -> *) a. (Show1 f, Show1 g, Show a) => String -> Int -> f a -> g a -> ShowS
showsBinaryWith :: forall a b. (Int -> a -> ShowS) -> (Int -> b -> ShowS) -> String -> Int -> a -> b -> ShowS
showsPrec1 :: forall (f :: * -> *) a. (Show1 f, Show a) => Int -> f a -> ShowS
showsPrec2 :: forall (f :: * -> * -> *) a b. (Show2 f, Show a, Show b) => Int -> f a b -> ShowS
showsUnary :: forall a. Show a => String -> Int -> a -> ShowS
showsUnary1 :: forall (f :: * -> *) a. (Show1 f, Show a) => String -> Int -> f a -> ShowS
showsUnaryWith :: forall a. (Int -> a -> ShowS) -> String -> Int -> a -> ShowS
instance forall a. Eq a => Eq1 ((,) a)	--; Eq1 _
instance forall a. Eq a => Eq1 (Data.Functor.Const.Const a)	--; Eq1 Const
instance Eq1 Data.Ord.Down	--; Eq1 Down
instance forall a. Eq a => Eq1 (Either a)	--; Eq1 Either
instance Eq1 Data.Functor.Identity.Identity	--; Eq1 Identity
instance Eq1 Maybe	--; Eq1 Maybe
instance Eq1 GHC.Base.NonEmpty	--; Eq1 NonEmpty
instance Eq1 Data.Proxy.Proxy	--; Eq1 Proxy
instance Eq1 GHC.Tuple.Solo	--; Eq1 Solo
instance Eq1 []	--; Eq1 _
instance Eq2 (,)	--; Eq2 _
instance Eq2 Data.Functor.Const.Const	--; Eq2 Const
instance Eq2 Either	--; Eq2 Either
instance forall a. Ord a => Ord1 ((,) a)	--; Ord1 _
instance forall a. Ord a => Ord1 (Data.Functor.Const.Const a)	--; Ord1 Const
instance Ord1 Data.Ord.Down	--; Ord1 Down
instance forall a. Ord a => Ord1 (Either a)	--; Ord1 Either
instance Ord1 Data.Functor.Identity.Identity	--; Ord1 Identity
instance Ord1 Maybe	--; Ord1 Maybe
instance Ord1 GHC.Base.NonEmpty	--; Ord1 NonEmpty
instance Ord1 Data.Proxy.Proxy	--; Ord1 Proxy
instance Ord1 GHC.Tuple.Solo	--; Ord1 Solo
instance Ord1 []	--; Ord1 _
instance Ord2 (,)	--; Ord2 _
instance Ord2 Data.Functor.Const.Const	--; Ord2 Const
instance Ord2 Either	--; Ord2 Either
instance forall a. Read a => Read1 ((,) a)	--; Read1 _
instance forall a. Read a => Read1 (Data.Functor.Const.Const a)	--; Read1 Const
instance Read1 Data.Ord.Down	--; Read1 Down
instance forall a. Read a => Read1 (Either a)	--; Read1 Either
instance Read1 Data.Functor.Identity.Identity	--; Read1 Identity
instance Read1 Maybe	--; Read1 Maybe
instance Read1 GHC.Base.NonEmpty	--; Read1 NonEmpty
instance Read1 Data.Proxy.Proxy	--; Read1 Proxy
instance Read1 GHC.Tuple.Solo	--; Read1 Solo
instance Read1 []	--; Read1 _
instance Read2 (,)	--; Read2 _
instance Read2 Data.Functor.Const.Const	--; Read2 Const
instance Read2 Either	--; Read2 Either
instance forall a. Show a => Show1 ((,) a)	--; Show1 _
instance forall a. Show a => Show1 (Data.Functor.Const.Const a)	--; Show1 Const
instance Show1 Data.Ord.Down	--; Show1 Down
instance forall a. Show a => Show1 (Either a)	--; Show1 Either
instance Show1 Data.Functor.Identity.Identity	--; Show1 Identity
instance Show1 Maybe	--; Show1 Maybe
instance Show1 GHC.Base.NonEmpty	--; Show1 NonEmpty
instance Show1 Data.Proxy.Proxy	--; Show1 Proxy
instance Show1 GHC.Tuple.Solo	--; Show1 Solo
instance Show1 []	--; Show1 _
instance Show2 (,)	--; Show2 _
instance Show2 Data.Functor.Const.Const	--; Show2 Const
instance Show2 Either	--; Show2 Either
