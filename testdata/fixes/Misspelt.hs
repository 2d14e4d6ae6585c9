data Colour = Red | Green

-- `cast` is as close to `lasd` as `last` is, but its type does not fit.
cast = 'c'

final :: [Int] -> Int
final numbers = lasd numbers

total numbers = sum nubmers

favourite :: Color
favourite = Green

instance Show Colour where
  shwo _ = "colour"
