-- `Eq a` and `Show a` follow from `Num a`; `Ord a` does not.
describe x = if x == 0 || x < 1 then show x else "big"
