-- Tab stops are 8 columns apart.
module Tabs where

pair = (a, b, c)
  where	a = 'a'
        b = "b"
    	c = True
