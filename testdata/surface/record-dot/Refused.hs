{-# LANGUAGE GHC2021, OverloadedRecordDot, DuplicateRecordFields #-}
module Refused where

data Author = Author {name :: String, born :: Int}
data Book = Book {name :: [String], author :: Author}

missing :: Author -> Author
missing person = person.author

selector = name
