-- args: --dialect modern
{-# LANGUAGE RoleAnnotations #-}
module Refused where

type role Short nominal
data Short a b = Short

type role Misspelt nominel
data Misspelt a = Misspelt

type role Synonym nominal
type Synonym a = [a]

type role Class representational
class Class a
