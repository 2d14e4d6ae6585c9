data Rule = Rule String (Int -> Int) deriving Show
