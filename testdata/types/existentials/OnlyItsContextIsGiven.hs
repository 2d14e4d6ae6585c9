{-# LANGUAGE ExistentialQuantification #-}
data Item = forall a. Show a => Item a

same (Item x) = x == x
