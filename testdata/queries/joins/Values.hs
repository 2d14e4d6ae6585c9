-- args: --dialect modern -XFlexibleInstances
-- A value is matched as a type, up to the names of its variables and through synonyms.
-- > facts instance 'Size b => Size [b]'
-- > facts instance 'instance Size [_]'
-- > facts instance '(Size y, Size x) => Size (x, y)'
-- > facts instance 'Size (x, x)'
-- > facts instance '() => Size _'
-- > facts instance 'Size (Maybe [Char])'
-- > facts 'instance(?needs => Size (?f _))'
-- > facts 'instance(Size ?t), not instance(Weight ?t)'
-- > facts 'instance(?c Bit), not instance(?c [_]), class(?c)'
-- > facts 'chosen(?goal, Size [_], ?premises)' --goal 'Size [[Bit]]'
-- > facts 'written(Values.hs:21, _, ?pred)'
class Size a
class Weight a
data Bit = O | I
instance Size Bit
instance Weight Bit
instance Weight (p, q)
instance Size (Maybe String)
instance Size a => Size [a]
instance (Size a, Size b) => Size (a, b)
