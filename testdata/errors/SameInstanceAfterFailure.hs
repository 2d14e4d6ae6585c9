-- The first statement fails for another reason, which must not hide the second's mistake.
greet = do
  putStrLn 1 True
  putStrLn 2
