module UnclosedGap where

poem = "two \
       lines"
