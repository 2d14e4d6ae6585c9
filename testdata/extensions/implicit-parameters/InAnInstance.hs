{-# LANGUAGE ImplicitParams #-}
data Cell = Cell
instance (?width :: Int) => Show Cell
