-- Answers come smallest first, and an infinite set stops at the limit.
-- > prove 'Colour ?t'
-- > prove 'Size ?t' --limit 5
-- > prove '(Size ?t, Colour ?t)'
-- > prove '?c [Bit]'
-- > prove 'Size a => Size ?t' --limit 4
-- > prove 'Colour [?t]'
-- > prove 'Handle ?t'
-- > prove '(Colour ?a, Handle ?b)' --format json
class Size a
class Colour a
class Handle a
data Bit = O | I
data Hue = Hue
data Ref a = Ref
instance Size Bit
instance Size a => Size [a]
instance Size a => Size (Maybe a)
instance Colour Hue
instance Colour Bit
instance Handle (Ref a)
