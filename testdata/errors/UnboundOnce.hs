area r = circumference r * r / 2
both r s = (circumference r, circumference s)

sizes = [lenght "a", lenght "bc"]
more = lenght sizes

wrap :: Widget -> [Widget]
wrap x = [x]
