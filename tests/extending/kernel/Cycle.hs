-- args: --dialect modern -XSymmetry -XMultiParamTypeClasses
-- > prove 'Near Bool Int'
-- > prove 'Near Char Int'
class Near a b where near :: a -> b -> Bool
instance Near Int Bool

wrong = near 'x' ()
