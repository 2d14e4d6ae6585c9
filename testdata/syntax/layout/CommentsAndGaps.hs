module CommentsAndGaps where

greet = do {- a comment takes up columns -} putStr "a"
                                            putStr "b"
-- A comment at the margin ends no block.
                                            {-# SCC "last" #-} putStr "c"

gap = let a = "one \
  \two"; b = a in b
