{-# LANGUAGE ExistentialQuantification #-}
data Item = forall a. Show a => Item a
data Counter = forall s. Counter { state :: s, next :: s -> s, name :: String }

items = [Item 'a', Item True]
render (Item x) = show x
tick (Counter s f n) = Counter (f s) f n
rename c = c { name = "new" }
