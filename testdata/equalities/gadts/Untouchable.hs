{-# LANGUAGE GADTs #-}
data Tag a where
  IsInt :: Tag Int

-- Its type could be `Tag a -> a -> a` or `Tag a -> a -> Int`, and neither is more general.
next IsInt n = n + (1 :: Int)

answer IsInt = True
