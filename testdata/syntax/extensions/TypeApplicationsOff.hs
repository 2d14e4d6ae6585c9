-- args: --dialect haskell98
module TypeApplicationsOff where

number = read @Int
