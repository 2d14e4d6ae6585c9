import Shapes (Shape (..), (<+>))
import qualified Shapes as S hiding (Circle)
import Data.List as L (sort)
import Data.Char as L (ord)

instance S.Sized Shape where
  size = radius

shapes = Circle 2 <+> S.unit S.<+> []

codes = L.sort . map L.ord
