first = not 'a'
fine = 'b'
second = length True

main = do
  putStrLn 'c'
  putStrLn "fine"
  putStr (fine, fine)
