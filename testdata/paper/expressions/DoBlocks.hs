both first second = do
  x <- first
  let pair y = (x, y)
  Just y <- second
  return (pair y)

echo = do { line <- getLine; putStrLn line }
