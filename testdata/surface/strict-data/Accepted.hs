{-# LANGUAGE StrictData #-}
module Accepted where

data Entry = Entry {key :: Int, note :: ~String}

bare = Entry {key = 1}
