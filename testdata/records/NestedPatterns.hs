{-# LANGUAGE ExtensibleRecords #-}
import Hugs.Trex

corner (from = (x = left | _), to = (y = top | _)) = (left, top)
firstName (names = first : _, age = Just _ | rest) = (name = first | rest)
swap (a = x | (b = y | rest)) = (a = y, b = x | rest)
used = corner (to = (y = 'y', z = ()), from = (x = True))
