-- A broken member spoils neither its class nor its instance.
module BrokenMembers where

class Shape s where
  area :: s -> -> Double
  sides :: s -> Int

instance Shape () where
  area _ = (0
  sides _ = 0

measure = (area (), sides ())
count = sides ()
