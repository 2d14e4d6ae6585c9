-- args: --dialect modern
module Accepted where

complete :: Bool -> Bool
complete = not
