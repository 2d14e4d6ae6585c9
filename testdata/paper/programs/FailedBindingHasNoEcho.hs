broken x = x ++ True
user = broken 1 + broken "two"
shown = show (broken ())
