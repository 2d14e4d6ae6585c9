-- Each would check with a tuple made of its items, or without its argument. Neither is offered.
mixed = [True, "yes"]

applied (first : rest) = rest first

-- `broken` has an error, so it would fit any hole.
filled :: Int -> Int
filled count = _
  where broken = not 'x'
