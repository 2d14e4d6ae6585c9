module Util where
name = Just 'n'
size xs = length xs
