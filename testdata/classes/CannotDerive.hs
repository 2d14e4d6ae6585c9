-- Each class asks for a shape of its own.
import Data.Ix
class Size a
data Shape = Point | Circle Int deriving (Eq, Ord, Enum, Bounded, Ix, Size)
data Grid = Grid Int Int deriving (Eq, Ord, Bounded, Ix)
