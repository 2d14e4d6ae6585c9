module Data.Function (
  (&),
  fix,
  on,
  (GHC.Base.$),
  (GHC.Base..),
  GHC.Base.const,
  GHC.Base.flip,
  GHC.Base.id,
  ) where
(&) :: forall a b. a -> (a -> b) -> b; infixl 1 &
fix :: forall a. (a -> a) -> a
on :: forall b c a. (b -> b -> c) -> (a -> b) -> a -> a -> c; infixl 0 `on`
