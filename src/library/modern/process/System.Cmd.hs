module System.Cmd (
  System.Process.rawSystem,
  System.Process.system,
  ) where
