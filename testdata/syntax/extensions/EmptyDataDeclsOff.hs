-- args: --dialect haskell98
module EmptyDataDeclsOff where

data Metres

distance = undefined :: Metres
