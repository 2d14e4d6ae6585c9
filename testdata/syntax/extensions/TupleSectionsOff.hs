module TupleSectionsOff where

tagged = map (, True)
middle = ('a', , "c")
