import Data.List (sortOn)
shortestFirst = sortOn (length . words)
