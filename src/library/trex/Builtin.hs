module Builtin (
  ) where
data EmptyRow :: Row	-- EmptyRow
data Row	-- Row
