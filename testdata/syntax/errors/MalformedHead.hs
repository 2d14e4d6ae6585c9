module MalformedHead where

data Box Int = Box
type [a] = Maybe a
class Container (f a)
