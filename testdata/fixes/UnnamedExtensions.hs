-- args: --dialect modern
{-# LANGUAGE RankNTypes #-}
import Data.String (IsString (..))

newtype Name = Name String
instance IsString Name where fromString = Name

author :: Name
author = "Ada"

twice :: forall a. a -> [a]
twice x = [copy, copy]
  where
    copy :: a
    copy = x

data Point = Point {across :: Int}

next :: Point -> Int
next point = point.across + 1

greet :: IO ()
greet = id do putStrLn "hello"
