module Control.Monad.Signatures (
  CallCC,
  Catch,
  Listen,
  Pass,
  ) where
type CallCC (m :: * -> *) a b = ((a -> m b) -> m a) -> m a	-- CallCC
type Catch :: forall {k}. * -> (k -> *) -> k -> *; type Catch e (m :: k -> *) (a :: k) = (m a -> (e -> m a) -> m a :: *)	-- Catch
type Listen w (m :: * -> *) a = m a -> m (a, w)	-- Listen
type Pass w (m :: * -> *) a = m (a, w -> w) -> m a	-- Pass
