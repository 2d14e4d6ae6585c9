-- Processor time used by the program.
module System.CPUTime (cpuTimePrecision, getCPUTime) where

import Prelude.Core

cpuTimePrecision :: Integer
getCPUTime :: IO Integer
