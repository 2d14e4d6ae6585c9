grow x = x : x
