-- Nothing is known of `m`, so `m (Wrap m a)` may not be represented as `m (m a)` is.
{-# LANGUAGE GeneralizedNewtypeDeriving #-}
class Flatten m where flatten :: m (m a) -> m a
instance Flatten [] where flatten = concat
newtype Stack a = Stack [a] deriving Flatten
newtype Wrap m a = Wrap (m a) deriving Flatten
