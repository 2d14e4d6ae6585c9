{-# LANGUAGE GHC2021, LambdaCase #-}
module Refused where

uneven = \cases { True x -> x; False -> id }
