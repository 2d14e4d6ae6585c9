module LeftOfTheModule where

 first = 'a'
second = [first]
third = [second]
