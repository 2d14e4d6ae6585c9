{-# LANGUAGE ConstraintKinds, GADTs, TypeFamilies, DataKinds, TypeOperators #-}
-- > prove 'All Show [Int, Bool]'
import Data.Kind

type Printable a = (Show a, Ord a)

larger :: Printable a => a -> a -> String
larger x y = show (max x y)

data Dict c where Dict :: c => Dict c

weaken :: Dict (Printable a) -> Dict (Eq [a])
weaken Dict = Dict

type family All (c :: Type -> Constraint) (ts :: [Type]) :: Constraint where
  All c '[] = ()
  All c (t ': ts) = (c t, All c ts)

evidence :: Dict (All Show [Int, Bool])
evidence = Dict
