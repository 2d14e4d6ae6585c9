module LastStatement where

bound = do
  line <- getLine

named = do { putStrLn "a"; let { b = 1 } }
