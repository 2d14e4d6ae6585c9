{-# LANGUAGE RoleAnnotations #-}
-- > prove 'Coercible [Age -> Bool] [Int -> Bool]'
-- > prove '(Coercible a b, Coercible b c) => Coercible (Maybe c) (Maybe a)'
-- > prove 'Coercible (Sorted Age) (Sorted Int)'
-- > prove 'Coercible (f Age) (f Int)'
-- > facts role 'Mixed _ _ _ _'
import Data.Coerce

newtype Age = Age Int
data Label a = Label String

type role Sorted nominal
data Sorted a = Sorted [a]

data Mixed f a b c = Mixed (f a) [b]

ages :: [Int] -> [Age]
ages = coerce

relabel :: Label a -> Label b
relabel = coerce

under :: Coercible a b => (b -> r) -> a -> r
under = coerce
