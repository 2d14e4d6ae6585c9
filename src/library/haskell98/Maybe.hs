-- The Report's name for Data.Maybe.
module Maybe
  ( Maybe(..),
    isJust, isNothing, fromJust, fromMaybe, listToMaybe, maybeToList, catMaybes, mapMaybe, maybe
  ) where

import Data.Maybe
