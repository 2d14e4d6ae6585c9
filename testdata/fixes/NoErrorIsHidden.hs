-- After `(do putChar True False)` the last line would be arguments, and its error would be hidden.
main = do
  putChar True False
  putChar True False
