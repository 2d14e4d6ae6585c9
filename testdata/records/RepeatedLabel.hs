{-# LANGUAGE ExtensibleRecords #-}
import Hugs.Trex

box = (width = 'w')
wider = (width = 'x' | box)
