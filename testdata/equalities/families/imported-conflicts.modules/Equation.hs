{-# LANGUAGE TypeFamilyDependencies #-}
module Equation where
import Families
type instance F [Char] = Bool
