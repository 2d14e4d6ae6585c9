infixl 7 ***

chained a b c = a == b == c
negated a b = a * - b
section a b = (* a + b)

x : _ *** y = x
