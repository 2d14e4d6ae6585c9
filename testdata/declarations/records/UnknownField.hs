data Shape = Circle { radius :: Double } | Square { side :: Double }
odd' = Circle { side = 1 }
