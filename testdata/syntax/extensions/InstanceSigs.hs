{-# LANGUAGE InstanceSigs #-}
module InstanceSigs where

data Unit = Unit

instance Show Unit where
  show :: Unit -> String
  show _ = "Unit"
