-- An implicit block ends at any token that cannot go on with it.
module ParseErrorRule where

beforeIn = let a = 'a'; b = a in b
beforeBracket x = (case x of True -> 'y', [do x' <- Just x; return x'])
beforeComma xs = [y | x <- xs, let y = not x, y]
beforeThen m = if case m of Just b -> b then do putChar 'a' else do putChar 'b'

beforeOperator = do getLine
                    getChar
                    `seq` ()

beforeWhere = do
  putStrLn greeting
  where greeting = "hello"

alignedIn = let x = 'x'
                in x
