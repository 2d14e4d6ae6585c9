data Tree a b = Leaf | Fork (Tree a b) a (Forest a b) deriving (Eq, Ord, Show, Read)
newtype Forest a b = Forest [Tree a b] deriving (Eq, Ord, Show, Read)
data Day = Mon | Tue deriving (Eq, Ord, Enum, Bounded)

-- Nothing is needed of `b`.
sameFork x = Fork Leaf x (Forest []) == Leaf
week = [minBound .. maxBound :: Day]
