{-# LANGUAGE ExistentialQuantification, StandaloneDeriving #-}
-- No context can supply an instance for a type that the constructor hides.
data Consumer = forall a. Consumer (a -> Int)
deriving instance Show Consumer

data Several = forall a. Several [a]
deriving instance Show Several

data Shown = forall a. Show a => Shown [a]
deriving instance Show Shown
