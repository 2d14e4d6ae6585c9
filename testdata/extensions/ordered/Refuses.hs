-- An earlier head that may still unify cannot be passed over.
-- > prove 'Describe a'
{-# LANGUAGE OrderedInstances, FlexibleInstances #-}
class Describe a where describe :: a -> String
instance Describe Bool where describe _ = "flag"
instance Describe a where describe _ = "other"
anything :: a -> String
anything = describe
