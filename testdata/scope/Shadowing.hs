-- An inner name hides an outer one, and a field label is never a local variable.
data Point = Point { across :: Int, down :: Int }

shift across point = point { across = across + down point }

twice map = let id = map . map in id

pairs xs = [(x, y) | x <- xs, let y = x, x <- "ab"]
