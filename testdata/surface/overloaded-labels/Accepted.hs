{-# LANGUAGE OverloadedLabels, DataKinds, FlexibleInstances, MultiParamTypeClasses #-}
module Accepted where

import GHC.OverloadedLabels

instance IsLabel "yes" Bool where
  fromLabel = True

agreed = not #yes
