-- args: --dialect modern
module NondecreasingDoInModern where

echo = do
  getLine >>= \line -> do
  putStrLn line
