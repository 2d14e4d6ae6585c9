module Builtin (
  ) where
data EmptyRow	-- EmptyRow
data Row	-- Row
