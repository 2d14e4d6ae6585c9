module User where

import Shapes (Circle, Shape (Square), secret)
import Data.List hiding (shuffle)

-- What the imports failed to bring is not reported again.
uses = (Circle 1, Square secret)
