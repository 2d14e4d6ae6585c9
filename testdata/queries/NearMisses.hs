-- Instances with the right constructor are named, and the remedy does not overlap them.
-- > prove 'Pretty [Bool]'
-- > prove 'Pretty [a]'
-- > prove 'Convert Int Char'
{-# LANGUAGE FlexibleInstances, MultiParamTypeClasses #-}
class Pretty a
instance Pretty [Char]
instance Pretty (Maybe a)
class Convert a b
instance Convert Int Double
instance Convert Bool Bool
