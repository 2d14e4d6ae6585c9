{-# LANGUAGE TypeFamilyDependencies #-}
module First where
import Families
type instance F [a] = a
data instance D Int = First
type instance I Int = ()
