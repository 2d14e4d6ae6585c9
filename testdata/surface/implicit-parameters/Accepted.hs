{-# LANGUAGE ImplicitParams #-}
module Accepted where

width :: (?columns :: Int) => String -> String
width = take ?columns

inferred text = ?prefix ++ text
bound = let ?columns = 8 in width "text"

rebound :: (?columns :: Int) => String
rebound = let ?columns = 'c' in [?columns]
