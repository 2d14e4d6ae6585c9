{-# LANGUAGE OverloadedLabels, DataKinds, FlexibleInstances, MultiParamTypeClasses #-}
module Refused where

import GHC.OverloadedLabels

instance IsLabel "yes" Bool where
  fromLabel = True

refused = not #no
