{-# LANGUAGE TypeFamilyDependencies #-}
-- > prove 'Wider ?t ~ Integer'
type family Wider a = r | r -> a
type instance Wider Int = Integer
type instance Wider Float = Double

narrow :: Wider a -> a
narrow = undefined

small = narrow (1 :: Integer)
again :: Wider a -> Wider a
again x = x
