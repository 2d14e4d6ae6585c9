{-# LANGUAGE TupleSections #-}
module TupleSections where

tagged = map (, True)
middle = ('a', , "c")
