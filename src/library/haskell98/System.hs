-- Arguments, the environment, commands and exit codes.
module System (system, ExitCode(..), exitWith, exitFailure, getArgs, getProgName, getEnv) where

import Prelude.Core
import System.Environment
import System.Exit

system :: String -> IO ExitCode
