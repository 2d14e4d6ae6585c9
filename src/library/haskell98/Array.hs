-- The Report's name for Data.Array.
module Array
  ( Array, Ix(..),
    array, listArray, accumArray, (!), bounds, indices, elems, assocs, (//), accum, ixmap
  ) where

import Data.Array
