{-# LANGUAGE MultiParamTypeClasses, FlexibleContexts #-}
-- A predicate about a signature's variable does not prevent defaulting, but must hold afterwards.
module DefaultsBesideRigid where

class Scale a b where scale :: a -> b -> a

twice :: Scale a Integer => a -> a
twice x = scale x 2

thrice :: Scale a Int => a -> a
thrice x = scale x 3
