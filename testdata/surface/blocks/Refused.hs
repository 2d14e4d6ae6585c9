{-# LANGUAGE BlockArguments, LambdaCase, PostfixOperators #-}
module Refused where

import Control.Monad (forM_, when)

extra = not do { True } do { False }
