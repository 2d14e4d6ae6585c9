{-# LANGUAGE ExistentialQuantification #-}
data Item = forall a. Show a => Item a

render item = let Item x = item in show x
