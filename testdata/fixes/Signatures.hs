tooGeneral :: a -> Int
tooGeneral items = length items

smallLetters :: int -> bool
smallLetters n = n == 0

smallClass :: eq a => a -> Bool
smallClass x = x == x
