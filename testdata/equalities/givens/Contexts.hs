{-# LANGUAGE TypeFamilies #-}
-- > prove 'a ~ Int => Eq a'
-- > prove '(a ~ [b], Ord b) => Eq a'
-- > prove '([a] ~ [b], b ~ c) => a ~ c'
-- > prove 'a ~ Int => a ~ Bool'
-- > prove '(Int ~ Bool) => Eq (a -> a)'
-- > prove '(?t, Bool) ~ (Char, ?u)'
double :: a ~ Int => a -> Int
double x = x + x

class Describe a where describe :: a -> String
instance a ~ Char => Describe [a] where describe = id

-- The instance is chosen first, and then its context decides the type.
blank = describe []
