-- args: --dialect modern -XFlexibleInstances -XUndecidableInstances
-- Real questions about instances are joins.
-- > facts 'instance_head(?i, Size, Size [b])'
-- > facts 'instance_head(_, ?c, ?c Bit), not instance_head(_, ?c, ?c [Bit])'
-- > facts 'instance_head(?i, Size, Size (?a, ?b)), instance_needs(?i, ?c ?b)'
-- > facts 'instance_declared(?i, Main, ?place), instance_requires(?i, UndecidableInstances)'
-- > facts 'orphan_instance(?i), instance_declared(?i, Main, _)'
-- > facts 'instances_overlap(?i, ?j), instance_head(?i, Size, _)'
class Size a
class Weight a
data Bit = O | I
instance Size Bit
instance Weight Bit
instance Size a => Size [a]
instance {-# OVERLAPPING #-} Size [Bit]
instance (Size a, Weight b) => Size (a, b)
instance Size [[a]] => Weight (Maybe a)
instance Show (a -> b)
