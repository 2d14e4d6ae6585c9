{-# LANGUAGE ExistentialQuantification, FlexibleInstances #-}
-- A hidden type, or an instance's own variable in its methods, never becomes `Char`, so the
-- special instance does not block the general one.
class Pretty a where
  pretty :: a -> String
instance {-# OVERLAPPABLE #-} Pretty a => Pretty [a] where
  pretty [] = ""
  pretty (x : xs) = pretty x ++ pretty xs
instance Pretty [Char] where
  pretty = id

data Item = forall a. Pretty a => Item a
twice (Item x) = pretty [x, x]
