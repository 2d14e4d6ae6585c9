data Ord a => Heap a = Empty | Node a [Heap a]

single x = Node x []
top (Node x _) = x
none = Empty
