-- The program's arguments and environment.
module System.Environment (getArgs, getProgName, getEnv, withArgs, withProgName) where

import Prelude.Core

getArgs :: IO [String]
getProgName :: IO String
getEnv :: String -> IO String
withArgs :: [String] -> IO a -> IO a
withProgName :: String -> IO a -> IO a
