module TypeApplicationsOff where

number = read @Int
