-- args: --dialect modern
module EmptyDo where

nothing = do

next = 'a'
