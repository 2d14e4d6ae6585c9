{-# LANGUAGE DataKinds, TypeOperators, TypeFamilies, UndecidableInstances #-}
-- > prove 'Show (Int -> Int)'
import GHC.TypeLits

instance TypeError (Text "A function of " :<>: ShowType a :<>: Text " cannot be shown." :$$: Text "Apply it first.")
  => Show (a -> b)

text = show not

type family Bits a where
  Bits Int = Int
  Bits a = TypeError (ShowType a :<>: Text " has no fixed width")

bits :: a -> Bits a
bits = undefined

wide = bits (1 :: Integer) + (1 :: Int)
