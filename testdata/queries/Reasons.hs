-- The innermost failure comes first, and then the least that would mend it.
-- > prove 'Size [Maybe (Int -> Int)]'
-- > prove 'Size [a]'
-- > prove 'Size (a, Char)'
-- > prove '(Weight a, Size [a])'
-- > prove 'Size [Char]' --format json
class Size a
class Size a => Weight a
instance Size a => Size [a]
instance Size a => Size (Maybe a)
instance (Size a, Size b) => Size (a, b)
