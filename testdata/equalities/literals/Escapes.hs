{-# LANGUAGE DataKinds #-}
-- A string in a type is printed as Haskell would read it.
import Data.Proxy

control = Proxy :: Proxy "a\SOHb"
beforeDigit = Proxy :: Proxy "\0\&1"
separator = Proxy :: Proxy "\8232"
quotes = Proxy :: Proxy "it's \"λ\"\n"
