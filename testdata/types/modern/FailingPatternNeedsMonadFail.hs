-- args: --dialect modern
first :: Either String Char
first = do
  c : _ <- Right "text"
  return c
