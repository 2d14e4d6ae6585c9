{-# LANGUAGE TypeApplications #-}
module BuiltInConstructors where

pair = (,) @Int
triple = (,,) @_ @Char
prepend = (:) @Bool
