{-# LANGUAGE TypeFamilies, FlexibleContexts #-}
-- > prove 'Index [a] ~ ?t'
class Table t where
  type Entry t
  type Index t
  type Index t = Int
  at :: t -> Index t -> Entry t

instance Table [a] where
  type Entry [a] = a
  at = (!!)

instance Table (k -> v) where
  type Entry (k -> v) = v
  type Index (k -> v) = k
  at = id

second = at "abc" 1
negated = at not True
shown t i = show (at t i)
