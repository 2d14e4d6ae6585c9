-- A search that does not end answers `unknown`, unless another goal fails for certain.
-- > prove 'Deep Int'
-- > prove '(Deep Int, Show (Int -> Int))'
-- > reduce 'Deep [a]'
{-# LANGUAGE FlexibleInstances, UndecidableInstances #-}
class Deep a
instance Deep [a] => Deep a
