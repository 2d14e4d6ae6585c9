{-# LANGUAGE GHC2021, OverloadedRecordDot, DuplicateRecordFields #-}
module Accepted where

data Author = Author {name :: String, born :: Int}
data Book = Book {name :: [String], author :: Author}

credit :: Book -> String
credit book = unwords book.name ++ book.author.name

years :: [Book] -> [Int]
years = map (.author.born)

composed = not . not
