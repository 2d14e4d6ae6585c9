module MalformedSignature where

Double :: Int -> Int
half x :: Int -> Int
