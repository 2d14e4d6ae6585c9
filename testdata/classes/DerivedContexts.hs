-- A derived context is the least that will do, across types that mention each other.
-- > reduce 'Eq (Front a b c)'
-- > reduce 'Ord (Back a b c)'
data Front a b c = Front a (Maybe (Back a b c)) deriving (Eq, Ord)
data Back a b c = Back [b] (Front a b c) deriving (Eq, Ord)
