module Util where
name = "old"
size xs = length xs
