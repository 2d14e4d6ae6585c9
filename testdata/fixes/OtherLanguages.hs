differs :: Int -> Bool
differs n = n != 3

lastDigit :: Int -> Int
lastDigit n = n % 10

halved :: Int -> Int
halved n = n div 2

leading :: [Int] -> Int
leading items = items[0]

isSign :: Char -> Bool
isSign c = c == "+" || c == "-"

label :: String
label = "item " ++ 1
