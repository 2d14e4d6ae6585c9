misuse x = let y = x in (not y, y : "z")
