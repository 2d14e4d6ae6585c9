module UnclosedComment where

before = 'a'
{- outer {- inner -}
after = 'b'
