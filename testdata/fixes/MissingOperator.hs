greet :: String -> String
greet name = "dear " name

welcome :: String -> IO ()
welcome name = putStrLn "welcome, " name

colours :: [String]
colours = ["red", "green" "blue"]

perimeter :: Int -> Int -> Int
perimeter width height = 2(width + height)

isPercentage :: Int -> Bool
isPercentage n = 0 <= n <= 100
