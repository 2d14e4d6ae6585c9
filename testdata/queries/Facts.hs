-- Relations can be listed and filtered, with what a query adds to them.
-- > facts superclass Middle
-- > facts ancestor Top
-- > facts ancestor _ Bottom --format json
-- > facts by_inst --goal 'Bottom [Bit]'
-- > facts by_super --goal 'Top a => Bottom a'
-- > facts needs_field
-- > facts solution --goal 'Middle ?t'
-- > facts superclas
-- > facts superclass a b c
class Bottom a
class Bottom a => Middle a
class Middle a => Top a
data Bit = O | I
newtype Box a = Box [a] deriving Eq
instance Bottom Bit
instance Middle Bit
instance Bottom a => Bottom [a]
