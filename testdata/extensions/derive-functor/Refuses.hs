{-# LANGUAGE DeriveFunctor, DeriveFoldable #-}
newtype Sink a = Sink (a -> Int) deriving Functor
newtype First a = First (Either a Int) deriving Functor
newtype Stream a = Stream (Int -> a) deriving (Functor, Foldable)
