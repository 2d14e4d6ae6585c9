import List (nub)
import Data.IORef
distinct xs = newIORef (nub xs)
