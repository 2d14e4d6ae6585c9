argument :: String -> Int
argument text = length words text

operation :: Int -> [Int] -> [Int]
operation count items = take count + 1 items

negative :: Int
negative = abs -3

section :: [Int]
section = map * 2 [1, 2]

inPattern :: Maybe Int -> Int
inPattern Just x = x

inType :: Maybe Maybe Int
inType = Nothing

inEquation :: [Int] -> Int
inEquation [] = 0
inEquation x:_ = x

inLaterEquation :: Maybe Int -> Int
inLaterEquation Nothing = 0
inLaterEquation Just x = x

lambda :: [Int]
lambda = map \x -> x + 1 [1, 2]
