{-# LANGUAGE TypeFamilyDependencies #-}
module Agreeing where
import Families
type instance F [Int] = Int
data instance D Bool = Agreeing
type instance I Bool = Char
