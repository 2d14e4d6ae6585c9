module System.Mem (
  GHC.Conc.Sync.disableAllocationLimit,
  GHC.Conc.Sync.enableAllocationLimit,
  GHC.Conc.Sync.getAllocationCounter,
  GHC.Conc.Sync.setAllocationCounter,
  performGC,
  performMajorGC,
  performMinorGC,
  ) where
performGC :: IO ()
performMajorGC :: IO ()
performMinorGC :: IO ()
