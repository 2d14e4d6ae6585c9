default ()

text = show 7
