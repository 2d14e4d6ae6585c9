-- args: --dialect haskell98
module TypeOperatorsOff where

infixr 5 :+:
data a :+: b = First a | Second b
type f $ a = f a

pick :: Maybe $ Int -> Int :+: Bool :+: Char
pick = maybe (Second (First True)) First
