-- Each is one error, and no use of the name adds another.
size :: Int
size = 1

data Colour = Red | Green
data Light = Red | Amber
type Colour = Int

size :: Bool
size = True

class Shape a where
  area, area :: a -> Int

data Box = Box { width :: Int, width :: Int }

uses = (not size, size + 1, [Red, Amber])

local = let { x = 1; y = 2; x = 'c' } in x
