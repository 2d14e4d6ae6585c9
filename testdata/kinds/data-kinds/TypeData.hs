-- args: --dialect modern
{-# LANGUAGE TypeData, KindSignatures #-}
module TypeData where

type data State = Open | Closed

newtype Door (s :: State) = Door Int

close :: Door Open -> Door Closed
close (Door n) = Door n

twice door = close (close door)
