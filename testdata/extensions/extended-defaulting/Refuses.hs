-- One of the classes must still be numeric, or Show, Eq or Ord.
{-# LANGUAGE ExtendedDefaultRules #-}
position = fromEnum minBound
