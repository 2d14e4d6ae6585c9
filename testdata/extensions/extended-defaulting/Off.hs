empty = show []
