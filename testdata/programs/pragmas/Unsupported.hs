{-# LANGUAGE TemplateHaskell, QuasiQuotes, Arrows, LinearTypes, StaticPointers #-}
-- The pragma alone is no error.
answer = negate $ length "unused"
