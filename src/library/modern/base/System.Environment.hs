module System.Environment (
  getArgs,
  getEnv,
  getEnvironment,
  getProgName,
  lookupEnv,
  setEnv,
  unsetEnv,
  withArgs,
  withProgName,
  System.Environment.ExecutablePath.getExecutablePath,
  ) where
getArgs :: IO [String]
getEnv :: String -> IO String
getEnvironment :: IO [(String, String)]
getProgName :: IO String
lookupEnv :: String -> IO (Maybe String)
setEnv :: String -> String -> IO ()
unsetEnv :: String -> IO ()
withArgs :: forall a. [String] -> IO a -> IO a
withProgName :: forall a. String -> IO a -> IO a
