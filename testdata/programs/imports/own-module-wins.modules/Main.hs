import Data.List
import List (nub)
sorted = nub [sort]
