-- args: --max-type-size 100
-- Each step doubles the distinct parts of the type. `d6` is the first past the limit.
size x = d6 x `seq` ()
  where
    d0 y = (y, y)
    d1 y = d0 (d0 y)
    d2 y = d1 (d1 y)
    d3 y = d2 (d2 y)
    d4 y = d3 (d3 y)
    d5 y = d4 (d4 y)
    d6 y = d5 (d5 y)
