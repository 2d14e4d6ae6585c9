module IndentedTooFar where

ask = do
  name <- getLine
    age <- getLine
  return (name, age)

first = 'a'
 second = 'b'

both = [first, second]
