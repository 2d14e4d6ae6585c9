{-# LANGUAGE RankNTypes #-}
itself :: (forall x. Eq (f x)) => f a -> Bool
itself v = v == v
