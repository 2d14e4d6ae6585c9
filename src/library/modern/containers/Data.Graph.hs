module Data.Graph (
  bcc,
  buildG,
  components,
  dff,
  dfs,
  edges,
  flattenSCC,
  flattenSCCs,
  graphFromEdges,
  graphFromEdges',
  indegree,
  outdegree,
  path,
  reachable,
  reverseTopSort,
  scc,
  stronglyConnComp,
  stronglyConnCompR,
  topSort,
  transposeG,
  vertices,
  Bounds,
  Edge,
  Graph,
  SCC (AcyclicSCC, CyclicSCC),
  Table,
  Vertex,
  Data.Tree.Forest,
  Data.Tree.Tree (Node),
  ) where
type Bounds = (Vertex, Vertex)	-- Bounds
type Edge = (Vertex, Vertex)	-- Edge
type Graph = GHC.Arr.Array Vertex [Vertex]	-- Graph
type role SCC representational; data SCC vertex = AcyclicSCC vertex | CyclicSCC [vertex]	-- SCC AcyclicSCC CyclicSCC
type role SetM nominal representational; newtype SetM s a = SetM {runSetM :: Data.Array.Base.STUArray s Vertex Bool -> GHC.ST.ST s a}	-- SetM SetM runSetM
type Table a = GHC.Arr.Array Vertex a	-- Table
type Vertex = Int	-- Vertex
bcc :: Graph -> Data.Tree.Forest [Vertex]
buildG :: Bounds -> [Edge] -> Graph
components :: Graph -> Data.Tree.Forest Vertex
dff :: Graph -> Data.Tree.Forest Vertex
dfs :: Graph -> [Vertex] -> Data.Tree.Forest Vertex
edges :: Graph -> [Edge]
flattenSCC :: forall vertex. SCC vertex -> [vertex]
flattenSCCs :: forall a. [SCC a] -> [a]
graphFromEdges :: forall key node. Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]), key -> Maybe Vertex)
graphFromEdges' :: forall key node. Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]))
indegree :: Graph -> GHC.Arr.Array Vertex Int
outdegree :: Graph -> GHC.Arr.Array Vertex Int
path :: Graph -> Vertex -> Vertex -> Bool
reachable :: Graph -> Vertex -> [Vertex]
reverseTopSort :: Graph -> [Vertex]
scc :: Graph -> Data.Tree.Forest Vertex
stronglyConnComp :: forall key node. Ord key => [(node, key, [key])] -> [SCC node]
stronglyConnCompR :: forall key node. Ord key => [(node, key, [key])] -> [SCC (node, key, [key])]
topSort :: Graph -> [Vertex]
transposeG :: Graph -> Graph
vertices :: Graph -> [Vertex]
instance forall s. Applicative (SetM s)	--; Applicative SetM
instance forall vertex. Data.Data.Data vertex => Data.Data.Data (SCC vertex)	--; Data SCC
instance Data.Functor.Classes.Eq1 SCC	--; Eq1 SCC
instance forall vertex. Eq vertex => Eq (SCC vertex)	--; Eq SCC
instance Foldable SCC	--; Foldable SCC
instance Functor SCC	--; Functor SCC
instance forall s. Functor (SetM s)	--; Functor SetM
instance GHC.Generics.Generic1 SCC	--; Generic1 SCC
instance forall vertex. GHC.Generics.Generic (SCC vertex)	--; Generic SCC
instance forall s. Monad (SetM s)	--; Monad SetM
instance forall a. Control.DeepSeq.NFData a => Control.DeepSeq.NFData (SCC a)	--; NFData SCC
instance Data.Functor.Classes.Read1 SCC	--; Read1 SCC
instance forall vertex. Read vertex => Read (SCC vertex)	--; Read SCC
instance Data.Functor.Classes.Show1 SCC	--; Show1 SCC
instance forall vertex. Show vertex => Show (SCC vertex)	--; Show SCC
instance Traversable SCC	--; Traversable SCC
type instance forall vertex. GHC.Generics.Rep (SCC vertex) = GHC.Generics.D1 ('GHC.Generics.MetaData "SCC" "Data.Graph" "containers-0.6.4.1" 'GHC.Types.False) ((GHC.Generics.:+:) (GHC.Generics.C1 ('GHC.Generics.MetaCons "AcyclicSCC" 'GHC.Generics.PrefixI 'GHC.Types.False) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 vertex))) (GHC.Generics.C1 ('GHC.Generics.MetaCons "CyclicSCC" 'GHC.Generics.PrefixI 'GHC.Types.False) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 [vertex]))))	--; Rep SCC
type instance GHC.Generics.Rep1 SCC = GHC.Generics.D1 ('GHC.Generics.MetaData "SCC" "Data.Graph" "containers-0.6.4.1" 'GHC.Types.False) ((GHC.Generics.:+:) (GHC.Generics.C1 ('GHC.Generics.MetaCons "AcyclicSCC" 'GHC.Generics.PrefixI 'GHC.Types.False) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1)) (GHC.Generics.C1 ('GHC.Generics.MetaCons "CyclicSCC" 'GHC.Generics.PrefixI 'GHC.Types.False) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec1 []))))	--; Rep1 SCC
