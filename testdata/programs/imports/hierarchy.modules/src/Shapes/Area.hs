module Shapes.Area (module Shapes.Type, area) where
import Shapes.Type
area (Square side) = side * side
