{-# LANGUAGE ImplicitParams #-}
import GHC.Stack

pad text = take ?width (text ++ repeat ' ')

narrow = let ?width = 8 in pad "x"

-- The inner binding hides the outer one, and may have another type.
hidden :: (?width :: Bool) => String
hidden = let ?width = 2 in pad "x"

here :: HasCallStack => String
here = prettyCallStack callStack

start :: String
start = here
