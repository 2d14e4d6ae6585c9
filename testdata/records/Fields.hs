{-# LANGUAGE ExtensibleRecords #-}
import Hugs.Trex

origin = (y = False, x = 'o')
across r = #x r
both r = (#x r, #y r)
labelled r = (name = "point" | r)
unlabelled (name = _ | r) = r
anyOrder = origin == (x = 'p', y = True)
text = show (labelled origin)
nothing = unlabelled (labelled emptyRec)
