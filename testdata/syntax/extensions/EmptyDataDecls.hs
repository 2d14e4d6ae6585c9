-- args: --dialect haskell98
{-# LANGUAGE EmptyDataDecls #-}
module EmptyDataDecls where

data Metres

distance = undefined :: Metres
