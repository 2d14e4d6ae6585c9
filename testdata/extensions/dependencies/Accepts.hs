-- Improvement between wanted predicates, from a given, and through a superclass.
{-# LANGUAGE FunctionalDependencies #-}
class Store s item | s -> item where
  put :: item -> s -> s
  peek :: s -> item
class Store s item => Stack s item where pop :: s -> (item, s)
putBoth x y s = put x (put y s)
again s = put (fst (pop s)) s
refill :: Stack s item => s -> s
refill s = put (peek s) s
