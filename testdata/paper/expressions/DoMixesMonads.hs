main = do
  line <- getLine
  c <- line
  print c
