module System.Environment.Blank (
  System.Environment.getArgs,
  System.Environment.getEnvironment,
  System.Environment.getProgName,
  System.Environment.withArgs,
  System.Environment.withProgName,
  getEnv,
  getEnvDefault,
  setEnv,
  unsetEnv,
  System.Environment.ExecutablePath.getExecutablePath,
  ) where
getEnv :: String -> IO (Maybe String)
getEnvDefault :: String -> String -> IO String
setEnv :: String -> String -> Bool -> IO ()
unsetEnv :: String -> IO ()
