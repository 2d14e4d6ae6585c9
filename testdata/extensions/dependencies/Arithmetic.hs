-- Instances improve a goal one step at a time, and run backwards as a search.
-- > prove 'Plus (S Z) (S Z) ?sum'
-- > prove 'Plus ?a ?b (S (S Z))'
-- > prove 'Times (S Z) (S Z) (S Z)'
-- > prove 'Plus Z Z (S Z)'
-- > reduce '(Plus a b c, Plus a b d)'
{-# LANGUAGE FunctionalDependencies, FlexibleInstances, UndecidableInstances #-}
data Z = Z
data S n = S n
class Plus a b c | a b -> c
instance Plus Z b b
instance Plus a b c => Plus (S a) b (S c)
class Times a b c | a b -> c where times :: a -> b -> c
instance Times Z b Z
instance (Times a b c, Plus b c d) => Times (S a) b d
six = times (S (S Z)) (S (S (S Z)))
