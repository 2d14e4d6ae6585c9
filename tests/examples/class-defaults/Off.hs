{-# DEFAULT Bool #-}
class Sample a where sample :: a
instance Sample Bool

plain = sample
