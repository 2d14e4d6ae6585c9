{-# LANGUAGE OverloadedStrings #-}
import Data.String

newtype Name = Name String deriving Eq
instance IsString Name where
  fromString = Name

me :: Name
me = "me"

greeting () = "hello"
isMe "me" = True
