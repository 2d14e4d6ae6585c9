{-# LANGUAGE TypeFamilyDependencies #-}
module Data where
import Families
data instance D Int = Data
