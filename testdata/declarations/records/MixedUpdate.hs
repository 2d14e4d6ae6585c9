data Shape = Circle { radius :: Double } | Square { side :: Double }
grow s = s { radius = 2, side = 2 }
