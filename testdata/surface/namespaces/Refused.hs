{-# LANGUAGE TypeFamilies, TypeOperators, ExplicitNamespaces, PatternSynonyms, PackageImports #-}
module Refused where

import "base" Data.Type.Equality (type (==))
import Data.List.NonEmpty (pattern (:|))

type Whole = NonEmpty Int
