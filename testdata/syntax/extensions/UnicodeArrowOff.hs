module UnicodeArrowOff where

echo = do
  line ← getLine
  putStrLn line
