module GHC.Tuple (
  Solo (Solo),
  ) where
type role Solo representational; data Solo a = Solo a	-- Solo Solo
