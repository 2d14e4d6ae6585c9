-- args: --dialect haskell98
{-# LANGUAGE DoAndIfThenElse #-}
module DoAndIfThenElse where

report ok = do
  if ok
  then putStrLn "yes"
  else putStrLn "no"
