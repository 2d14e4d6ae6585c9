-- args: --dialect haskell98
module PatternGuardsOff where

lookupOr fallback key table
  | Just value <- lookup key table, let ok = True, ok = value
  | otherwise = fallback
