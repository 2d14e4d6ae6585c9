module Data.Tree (
  drawForest,
  drawTree,
  flatten,
  foldTree,
  levels,
  unfoldForest,
  unfoldForestM,
  unfoldForestM_BF,
  unfoldTree,
  unfoldTreeM,
  unfoldTreeM_BF,
  Forest,
  Tree (Node, rootLabel, subForest),
  ) where
type Forest a = [Tree a]	-- Forest
type role Tree representational; data Tree a = Node {rootLabel :: a, subForest :: [Tree a]}	-- Tree Node rootLabel subForest
drawForest :: [Tree String] -> String
drawTree :: Tree String -> String
flatten :: forall a. Tree a -> [a]
foldTree :: forall a b. (a -> [b] -> b) -> Tree a -> b
levels :: forall a. Tree a -> [[a]]
unfoldForest :: forall b a. (b -> (a, [b])) -> [b] -> [Tree a]
unfoldForestM :: forall (m :: * -> *) b a. Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldForestM_BF :: forall (m :: * -> *) b a. Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldTree :: forall b a. (b -> (a, [b])) -> b -> Tree a
unfoldTreeM :: forall (m :: * -> *) b a. Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM_BF :: forall (m :: * -> *) b a. Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
instance Applicative Tree	--; Applicative Tree
instance forall a. Data.Data.Data a => Data.Data.Data (Tree a)	--; Data Tree
instance Data.Functor.Classes.Eq1 Tree	--; Eq1 Tree
instance forall a. Eq a => Eq (Tree a)	--; Eq Tree
instance Foldable Tree	--; Foldable Tree
instance Functor Tree	--; Functor Tree
instance GHC.Generics.Generic1 Tree	--; Generic1 Tree
instance forall a. GHC.Generics.Generic (Tree a)	--; Generic Tree
instance Control.Monad.Fix.MonadFix Tree	--; MonadFix Tree
instance Monad Tree	--; Monad Tree
instance Control.Monad.Zip.MonadZip Tree	--; MonadZip Tree
instance forall a. Control.DeepSeq.NFData a => Control.DeepSeq.NFData (Tree a)	--; NFData Tree
instance Data.Functor.Classes.Ord1 Tree	--; Ord1 Tree
instance Data.Functor.Classes.Read1 Tree	--; Read1 Tree
instance forall a. Read a => Read (Tree a)	--; Read Tree
instance Data.Functor.Classes.Show1 Tree	--; Show1 Tree
instance forall a. Show a => Show (Tree a)	--; Show Tree
instance Traversable Tree	--; Traversable Tree
type instance forall a. GHC.Generics.Rep (Tree a) = GHC.Generics.D1 ('GHC.Generics.MetaData "Tree" "Data.Tree" "containers-0.6.4.1" 'GHC.Types.False) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Node" 'GHC.Generics.PrefixI 'GHC.Types.True) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "rootLabel") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a)) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "subForest") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 [Tree a]))))	--; Rep Tree
type instance GHC.Generics.Rep1 Tree = GHC.Generics.D1 ('GHC.Generics.MetaData "Tree" "Data.Tree" "containers-0.6.4.1" 'GHC.Types.False) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Node" 'GHC.Generics.PrefixI 'GHC.Types.True) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "rootLabel") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "subForest") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) ((GHC.Generics.:.:) [] (GHC.Generics.Rec1 Tree)))))	--; Rep1 Tree
