-- args: --dialect modern
module Refused where

asked :: _ -> Bool
asked = not
