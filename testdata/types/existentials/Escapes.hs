{-# LANGUAGE ExistentialQuantification #-}
data Item = forall a. Item a

open (Item x) = x
