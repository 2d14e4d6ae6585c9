-- args: --dialect haskell98
{-# LANGUAGE PatternGuards #-}
module PatternGuards where

lookupOr fallback key table
  | Just value <- lookup key table, let ok = True, ok = value
  | otherwise = fallback
