module Library where

-- Adding `Show a` would mend this module and break `User`, so it is not offered.
label :: a -> String
label x = show x
