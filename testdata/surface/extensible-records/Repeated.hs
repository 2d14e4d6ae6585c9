-- args: --dialect haskell98
{-# LANGUAGE ExtensibleRecords #-}
module Repeated where

import Hugs.Trex

twice = (x = 'a', x = 'b')
again = (x = 'a' | (x = 'b'))
