{-# LANGUAGE GADTs #-}
data Tag a where
  IsInt :: Tag Int
  Other :: Tag a

-- The second branch has no equality, so it may decide the result.
isInt :: Tag a -> String
isInt tag = show (case tag of { IsInt -> True; Other -> False })
