-- Pseudo-random numbers.
module Random
  ( RandomGen(..), StdGen, Random(..),
    mkStdGen, getStdGen, newStdGen, setStdGen, getStdRandom
  ) where

import Prelude.Core

-- Generators

class RandomGen g where
  genRange :: g -> (Int, Int)
  next :: g -> (Int, g)
  split :: g -> (g, g)

data StdGen

mkStdGen :: Int -> StdGen
getStdGen, newStdGen :: IO StdGen
setStdGen :: StdGen -> IO ()
getStdRandom :: (StdGen -> (a, StdGen)) -> IO a

instance Show StdGen
instance Read StdGen
instance RandomGen StdGen

-- Random values

class Random a where
  randomR :: RandomGen g => (a, a) -> g -> (a, g)
  random :: RandomGen g => g -> (a, g)
  randomRs :: RandomGen g => (a, a) -> g -> [a]
  randoms :: RandomGen g => g -> [a]
  randomRIO :: (a, a) -> IO a
  randomIO :: IO a

instance Random Bool
instance Random Char
instance Random Int
instance Random Integer
instance Random Float
instance Random Double
