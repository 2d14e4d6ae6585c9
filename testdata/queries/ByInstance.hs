-- A goal is broken down by instances, and a shared part is proved once.
-- > prove 'Size (Pair [Bit] [Bit])'
-- > prove 'Size a => Size [Pair a Bit]'
-- > prove '(Size Bit, Size [Bit])'
-- > prove 'Size [Bit]' --format json
class Size a
data Bit = O | I
data Pair a b = Pair a b
instance Size Bit
instance Size a => Size [a]
instance (Size a, Size b) => Size (Pair a b)
