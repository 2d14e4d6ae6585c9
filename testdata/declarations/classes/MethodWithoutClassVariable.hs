class Counted a where
  total :: Int
