module FunctionalDependenciesOff where

class Container c item | c -> item where
  first :: c -> item
