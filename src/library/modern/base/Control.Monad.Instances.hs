module Control.Monad.Instances (
  GHC.Base.Functor ((<$), fmap),
  GHC.Base.Monad ((>>), (>>=), return),
  ) where
