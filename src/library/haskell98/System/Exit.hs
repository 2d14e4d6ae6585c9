-- Ending the program.
module System.Exit (ExitCode(..), exitWith, exitFailure) where

import Prelude.Core

data ExitCode = ExitSuccess | ExitFailure Int

exitWith :: ExitCode -> IO a
exitFailure :: IO a

instance Eq ExitCode
instance Ord ExitCode
instance Show ExitCode
instance Read ExitCode
