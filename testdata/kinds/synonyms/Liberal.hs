-- args: --dialect modern
{-# LANGUAGE LiberalTypeSynonyms, RankNTypes #-}
module Liberal where

type Natural f g = forall x. f x -> g x
type Same x = x
type Twice a = a -> a

single :: Natural Same []
single x = [x]

again :: Twice (forall a. a -> a)
again f = f
