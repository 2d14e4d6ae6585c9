type Always a b = a

keep :: a -> Always a [a]
keep x = x

again x = keep (keep x)
