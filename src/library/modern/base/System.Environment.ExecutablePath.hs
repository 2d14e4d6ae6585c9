module System.Environment.ExecutablePath (
  getExecutablePath,
  ) where
getExecutablePath :: IO FilePath
