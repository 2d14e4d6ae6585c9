module Declarations (Stack (..), Pile (empty), Table, module Data.Char, (<|), Data.List.sort,) where

import Data.Char (ord, chr,)
import qualified Data.List
import Data.Maybe as M hiding (fromJust)

infixr 5 <|, :>
default (Int, Float)

data (Eq a) => Set a = Set [a]
data Stack a = Bottom | !a :> Stack a | Int `Copies` a deriving (Eq, Show)
data Point = Point { x, y :: !Double, (<?>) :: Bool } deriving Eq
newtype Name = Name { text :: String } deriving ()
type Table k = (->) k ([] ((,) k ()))

class Pile p where
  infixl 6 `onto`
  empty :: p a
  onto, under :: a -> p a -> p a
  under = onto

instance Pile Stack where
  empty = Bottom
  item `onto` stack = item :> stack

(<|) :: (Pile p) => a -> p a -> p a
(<|) = onto

moved p = p { x = 1 } { y = 2 }
origin = Point { x = 0, y = 0 }
answer = 42
