{-# LANGUAGE FunctionalDependencies #-}
module FunctionalDependencies where

class Container c item | c -> item where
  first :: c -> item
