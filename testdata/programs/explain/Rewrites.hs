{-# LANGUAGE GADTs, TypeFamilies #-}
-- > explain Rewrites.hs shown
-- > explain Rewrites.hs size
-- > explain Rewrites.hs stuck
type family Element c
type instance Element [a] = a

class Container c where first :: c -> Element c
instance Container [a] where first = head

shown :: Show a => [a] -> String
shown items = show (first items)

data Tag a where Text :: Tag String

size :: Functor f => Tag a -> f a -> f Int
size Text = fmap length

stuck :: Container c => c -> Bool
stuck box = first box
