-- args: --dialect haskell98
module ExplicitForAllOff where

swap :: forall a b. (a, b) -> (b, a)
swap (a, b) = (b, a)
