module User where

import Toolkit
import Data.Char (toUpper)

-- One entity by two routes is not ambiguous.
greeting name = toUpper 'h' : shout (fromMaybe "" name)

-- `module M` leaves out what is in scope only with a qualifier.
absent = Toolkit.isJust
