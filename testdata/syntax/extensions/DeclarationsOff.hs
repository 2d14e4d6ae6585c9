-- args: --dialect modern
module DeclarationsOff where

data Term a where
  Number :: Int -> Term Int

class Collection c where
  type Item c

-- An extension is named once.
type family Element c

newtype Age = Age Int deriving newtype Show
newtype Size = Size Int deriving Show via Int

pattern Zero :: Int
