-- args: --dialect modern
module DeclarationsOff where

data Term a where
  Value :: a -> Term a

class Collection c where
  type Item c

-- An extension is named once.
type family Element c

newtype Age = Age Int deriving stock Show
newtype Size = Size Int deriving Show via Int

pattern Zero :: Int
pattern Zero = 0
