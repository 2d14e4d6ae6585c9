-- args: --dialect modern
{-# LANGUAGE GADTSyntax #-}
module OnlyTheSyntax where

data Plain a where
  Plain :: b -> Plain b

data Term a where
  Number :: Int -> Term Int
