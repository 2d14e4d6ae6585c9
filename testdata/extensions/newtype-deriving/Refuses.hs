{-# LANGUAGE GeneralizedNewtypeDeriving #-}
newtype Name = Name String deriving Num
newtype Twice a = Twice (Either a a) deriving Applicative
