{-# LANGUAGE TypeFamilyDependencies #-}
module Injective where
import Families
type instance I Char = ()
