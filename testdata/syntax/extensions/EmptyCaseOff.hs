-- args: --dialect modern
module EmptyCaseOff where

data Never

absurd :: Never -> a
absurd never = case never of {}
