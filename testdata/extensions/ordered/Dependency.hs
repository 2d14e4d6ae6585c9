-- Only the determining arguments select, and the chosen instance gives the rest.
-- > prove 'Equal Int Bool ?answer'
-- > prove 'Equal Int Int No'
-- > prove 'Equal a Int ?answer'
{-# LANGUAGE OrderedInstances, FunctionalDependencies, FlexibleInstances #-}
data Yes = Yes
data No = No
class Equal a b answer | a b -> answer where equal :: a -> b -> answer
instance Equal a a Yes where equal _ _ = Yes
instance Equal a b No where equal _ _ = No
same = equal 'a' 'b'
different = equal 'a' True
