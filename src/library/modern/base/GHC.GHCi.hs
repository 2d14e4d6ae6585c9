module GHC.GHCi (
  GHCiSandboxIO (ghciStepIO),
  NoIO,
  ) where
class Monad m => GHCiSandboxIO (m :: * -> *) where {ghciStepIO :: forall a. m a -> IO a}	-- GHCiSandboxIO ghciStepIO
type role NoIO representational; newtype NoIO a = NoIO {noio :: IO a}	-- NoIO NoIO noio
instance Applicative NoIO	--; Applicative NoIO
instance Functor NoIO	--; Functor NoIO
instance GHCiSandboxIO IO	--; GHCiSandboxIO IO
instance GHCiSandboxIO NoIO	--; GHCiSandboxIO NoIO
instance Monad NoIO	--; Monad NoIO
