{-# LANGUAGE QualifiedDo #-}
module Accepted where

import qualified Prelude as P
import Prelude (Maybe (..))
import qualified Data.Function as Bare

both a b = P.do
  x <- a
  Just y <- b
  P.return (x, y)
