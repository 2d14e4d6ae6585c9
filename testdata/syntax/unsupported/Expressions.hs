-- args: --dialect modern
module Expressions where

viewed (length -> n) = n
quoted = [text|a, b|]
spliced = [| 1 |]
unboxed (I# n) = n
paired a = (# a, a #)
zipped = [(a, b) | a <- "ab" | b <- "cd"]
