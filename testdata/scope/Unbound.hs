import qualified Data.Char as Char
import Prelude hiding (lookup)

data Shape = Circle

missing = quadrangle
hidden = lookup
needsQualifier = ord
noSuchQualifier = Ch.ord
typeAsValue = Shape

valueAsType :: Circle
valueAsType = Circle

-- An unknown operator has no fixity, so nothing is said of how its operands would group.
noFollowUp x = x + 1 <=*=> 2 && True
