module System.Exit (
  die,
  exitFailure,
  exitSuccess,
  exitWith,
  GHC.IO.Exception.ExitCode (ExitFailure, ExitSuccess),
  ) where
die :: forall a. String -> IO a
exitFailure :: forall a. IO a
exitSuccess :: forall a. IO a
exitWith :: forall a. GHC.IO.Exception.ExitCode -> IO a
