{-# LANGUAGE QualifiedDo #-}
module Refused where

import qualified Prelude as P
import Prelude (Maybe (..))
import qualified Data.Function as Bare

absent = Bare.do
  Just 'a'
  Just 'b'
