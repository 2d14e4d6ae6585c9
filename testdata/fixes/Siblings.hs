joined :: String -> String
joined name = "dear " : name

composed :: String -> Int
composed = length $ words

half :: Int -> Int
half n = n / 2

commas :: String -> Bool
commas text = "," `elem` text

ending :: String -> String
ending text = text ++ '.'

third :: Int -> Int
third n = n 'div' 3
