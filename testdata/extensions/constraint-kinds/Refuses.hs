{-# LANGUAGE ConstraintKinds, GADTs #-}
data Dict c where Dict :: c => Dict c

strengthen :: Dict (Eq a) -> Dict (Ord a)
strengthen Dict = Dict

anything :: Dict c
anything = Dict
