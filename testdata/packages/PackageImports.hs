{-# LANGUAGE PackageImports #-}
import "containers" Data.Map (singleton)
import "base" Data.Set
entry = singleton 'k' True
