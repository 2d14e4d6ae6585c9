-- The first head that fits wins, however general it is.
-- > prove 'Describe [Char]'
-- > prove 'Describe Bool'
{-# LANGUAGE OrderedInstances, FlexibleInstances #-}
class Describe a where describe :: a -> String
instance Describe [a] where describe _ = "list"
instance Describe [Char] where describe _ = "never"
instance Describe a where describe _ = "other"
list :: a -> String
list x = describe [x]
others = describe True ++ describe "text"
