module System.Info (
  arch,
  compilerName,
  compilerVersion,
  fullCompilerVersion,
  os,
  ) where
arch :: String
compilerName :: String
compilerVersion :: Data.Version.Version
fullCompilerVersion :: Data.Version.Version
os :: String
