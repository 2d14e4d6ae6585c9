shout :: String -> String
shout text = text ++ "!"

count :: String -> Int
count sentence = length (_split sentence :: [String])

repeated :: Int -> Char -> String
repeated times letter = replicate _ letter
