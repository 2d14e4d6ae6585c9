-- args: --dialect haskell98
module DoAndIfThenElseOff where

report ok = do
  if ok
  then putStrLn "yes"
  else putStrLn "no"
