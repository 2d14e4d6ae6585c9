shout = not True False
