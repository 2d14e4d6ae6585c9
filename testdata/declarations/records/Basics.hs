data Shape a = Circle { radius :: Double, note :: a }
             | Box { width, height :: !Double, note :: a }

unit = Circle { radius = 1, note = () }
widen s = s { width = 2 * width s }
rename s = s { note = "named" }
isBox Box {} = True
area Box { width = w, height = h } = w * h
