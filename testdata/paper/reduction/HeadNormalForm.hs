-- `Eq [(a, b)]` reduces, and `Eq (m a)` is in head-normal form already.
samePairs x y = [(x, y)] == []
isUnit m x = m == return x
