-- The Report's name for Data.Ix.
module Ix (Ix(..)) where

import Data.Ix
