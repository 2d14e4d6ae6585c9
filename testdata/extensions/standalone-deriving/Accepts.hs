{-# LANGUAGE StandaloneDeriving, UndecidableInstances, ExistentialQuantification #-}
newtype Fix f = In (f (Fix f))
deriving instance Show (f (Fix f)) => Show (Fix f)
data Some = forall a. Show a => Some a
deriving instance Show Some
shown = show (In Nothing, Some 'x')
