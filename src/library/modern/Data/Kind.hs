-- The kinds of types and of constraints.
module Data.Kind (Constraint, Type) where

data Constraint
data Type
