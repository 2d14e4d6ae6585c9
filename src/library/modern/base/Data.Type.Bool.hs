module Data.Type.Bool (
  (&&),
  If,
  Not,
  (||),
  ) where
infixr 3 &&; type family (&&) (a :: Bool) (b :: Bool) :: Bool where {forall (a :: Bool). (Data.Type.Bool.&&) 'GHC.Types.False a = 'GHC.Types.False; forall (a :: Bool). (Data.Type.Bool.&&) 'GHC.Types.True a = a; forall (a :: Bool). (Data.Type.Bool.&&) a 'GHC.Types.False = 'GHC.Types.False; forall (a :: Bool). (Data.Type.Bool.&&) a 'GHC.Types.True = a; forall (a :: Bool). (Data.Type.Bool.&&) a a = a}	-- &&
type If :: forall {k}. Bool -> k -> k -> k; type family If (cond :: Bool) (tru :: k) (fls :: k) :: k where {forall k (tru :: k) (fls :: k). If 'GHC.Types.True tru fls = tru; forall k (tru :: k) (fls :: k). If 'GHC.Types.False tru fls = fls}	-- If
type family Not (a :: Bool) = (res :: Bool) | res -> a where {Not 'GHC.Types.False = 'GHC.Types.True; Not 'GHC.Types.True = 'GHC.Types.False}	-- Not; 0
infixr 2 ||; type family (||) (a :: Bool) (b :: Bool) :: Bool where {forall (a :: Bool). (Data.Type.Bool.||) 'GHC.Types.False a = a; forall (a :: Bool). (Data.Type.Bool.||) 'GHC.Types.True a = 'GHC.Types.True; forall (a :: Bool). (Data.Type.Bool.||) a 'GHC.Types.False = a; forall (a :: Bool). (Data.Type.Bool.||) a 'GHC.Types.True = 'GHC.Types.True; forall (a :: Bool). (Data.Type.Bool.||) a a = a}	-- ||
