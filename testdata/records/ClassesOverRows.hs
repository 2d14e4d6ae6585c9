{-# LANGUAGE ExtensibleRecords, FlexibleInstances #-}
import Hugs.Trex

class Titled r where title :: Rec r -> String
instance Titled EmptyRow where title _ = "nothing"

describe :: (ShowRecRow r, Titled r) => Rec r -> String
describe r = title r ++ show r

empty = describe emptyRec
same r = r == (x = 'x' | emptyRec)
shown r = show (x = 'x' | r)
