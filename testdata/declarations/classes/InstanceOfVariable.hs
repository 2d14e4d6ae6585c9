instance a b
