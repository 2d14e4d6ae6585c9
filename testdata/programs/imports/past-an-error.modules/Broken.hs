module Broken where
signed :: Int -> Int
signed n = n && True
unsigned = not 'x'
fine = "fine"
