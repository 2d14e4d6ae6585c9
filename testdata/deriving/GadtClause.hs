{-# LANGUAGE GADTs #-}
data Term a where
  Number :: Int -> Term Int
  deriving Show
