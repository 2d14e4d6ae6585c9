{-# LANGUAGE TypeFamilies, TypeOperators, ExplicitNamespaces, PatternSynonyms, PackageImports #-}
module Accepted where

import "base" Data.Type.Equality (type (==))
import Data.List.NonEmpty (pattern (:|))

first (x :| _) = x
