module BrokenHeaderAndImport (shout,, whisper) where

import Data.Char (toUpper toLower)

shout = map toUpper
whisper = map toLower
