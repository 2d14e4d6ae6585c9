{-# LANGUAGE ExtensibleRecords #-}
import Hugs.Trex

box = (width = 'w', height = 'h')

misspelt = #widht box
exact (width = w) = w
tooMany = exact box
mistyped = not (#height box)
