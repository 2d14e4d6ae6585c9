-- Ending the program.
module System.Exit (ExitCode(..), die, exitFailure, exitSuccess, exitWith) where

import Prelude.Core

data ExitCode = ExitSuccess | ExitFailure Int

die :: String -> IO a
exitFailure, exitSuccess :: IO a
exitWith :: ExitCode -> IO a

instance Eq ExitCode
instance Ord ExitCode
instance Show ExitCode
instance Read ExitCode
