{-# LANGUAGE RankNTypes #-}
late :: Int -> forall a. a -> a
late _ x = x

early :: forall a. Int -> a -> a
early = late
