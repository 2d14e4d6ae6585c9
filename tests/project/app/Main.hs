module Main (main) where

import Data.Version (showVersion)
import Ledger
import Paths_ledger (version)

main :: IO ()
main = do
  putStrLn ("ledger " ++ showVersion version)
  print (balances (transfer Cash (Named "rent") 700))
