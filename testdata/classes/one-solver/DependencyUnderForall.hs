{-# LANGUAGE QuantifiedConstraints, FunctionalDependencies, UndecidableInstances, FlexibleContexts #-}
-- `check`, `prove` and `facts` agree on a goal that needs a dependency below a `forall`.
-- > prove 'Sized Bool'
-- > facts fails --goal 'Sized Bool'
class Measure a n | a -> n
instance Measure [a] Int

class Countable a
instance (Measure [a] n, Show n) => Countable [a]

class Sized a where size :: a -> Int
instance (forall x. Countable [x]) => Sized Bool

one = size True
