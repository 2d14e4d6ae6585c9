-- The program's arguments and environment.
module System.Environment
  ( getArgs, getEnv, getEnvironment, getExecutablePath, getProgName, lookupEnv, setEnv, unsetEnv,
    withArgs, withProgName
  ) where

import Prelude.Core

getArgs :: IO [String]
getEnv :: String -> IO String
getEnvironment :: IO [(String, String)]
getExecutablePath :: IO FilePath
getProgName :: IO String
lookupEnv :: String -> IO (Maybe String)
setEnv :: String -> String -> IO ()
unsetEnv :: String -> IO ()
withArgs :: [String] -> IO a -> IO a
withProgName :: String -> IO a -> IO a
