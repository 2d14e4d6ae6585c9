-- args: --dialect haskell98
module Shapes (Shape (Circle), area) where

data Shape = Circle Double | Square Double

area _ = secret

secret = 1.5
