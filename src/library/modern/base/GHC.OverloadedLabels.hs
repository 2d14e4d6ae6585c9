module GHC.OverloadedLabels (
  IsLabel (fromLabel),
  ) where
class IsLabel (x :: GHC.Types.Symbol) a where {fromLabel :: a}	-- IsLabel fromLabel
