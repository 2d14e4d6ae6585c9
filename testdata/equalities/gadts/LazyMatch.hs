{-# LANGUAGE GADTs #-}
data Tag a where IsInt :: Tag Int

zero :: Tag a -> a
zero ~IsInt = 0
