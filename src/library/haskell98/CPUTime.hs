-- Processor time used by the program.
module CPUTime (getCPUTime, cpuTimePrecision) where

import Prelude.Core

getCPUTime :: IO Integer
cpuTimePrecision :: Integer
