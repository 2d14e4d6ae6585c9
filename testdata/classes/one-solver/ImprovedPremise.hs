{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}
-- A goal that holds only after improvement is not among those that fail.
-- > prove 'Ranked [Bool]'
-- > facts fails --goal 'Ranked [Bool]'
-- > facts entails --goal 'Ranked [Bool]'
class Key a k | a -> k
instance Key Bool Char

class Ranked a
instance (Key a k, Ord k) => Ranked [a]
