module GHC.ConsoleHandler (
  ) where
