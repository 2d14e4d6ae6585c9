-- A search that grows, or branches, stops at a limit.
-- > prove 'Deep Int'
-- > prove 'Wide Int' --max-subgoals 500
{-# LANGUAGE FlexibleInstances, UndecidableInstances #-}
class Deep a where deep :: a -> Int
instance Deep [a] => Deep a
class Wide a
instance (Wide [a], Wide (Maybe a)) => Wide a
endless = deep True
