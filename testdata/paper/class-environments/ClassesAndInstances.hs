class Shape s where
  area :: s -> Double
class Shape s => Solid s where
  volume :: s -> Double

newtype Cube = Cube Double
instance Shape Cube where
  area (Cube side) = 6 * side * side
instance Solid Cube where
  volume (Cube side) = side ^ 3

ratio s = area s / volume s
