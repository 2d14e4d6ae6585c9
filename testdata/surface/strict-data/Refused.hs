{-# LANGUAGE StrictData #-}
module Refused where

data Entry = Entry {key :: Int, note :: ~String}

keyless = Entry {note = ""}
