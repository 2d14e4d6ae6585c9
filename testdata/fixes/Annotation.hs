echo :: String -> String
echo text = show (read text)

nothing :: IO ()
nothing = print []
