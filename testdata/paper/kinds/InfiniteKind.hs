data Loop f = Loop (f f)
