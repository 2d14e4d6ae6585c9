{-# LANGUAGE LambdaCase, GADTs, TypeFamilies #-}
-- The pragma is the one error, and the syntax below it is not reported.
data Term a where
  Number :: Int -> Term Int
