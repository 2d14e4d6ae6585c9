same x = (x :: a)
