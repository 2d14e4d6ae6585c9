type Forest = [Tree]
type Tree = (Int, Forest)

-- A cycle through a data type is fine, in any order.
type Children = [Rose]
type Family = Children
data Rose = Rose Family

size :: Tree -> Int
size _ = 0
