-- Both contexts hold of Bool, and neither of Char.
-- > prove 'Render Bool'
-- > prove 'Render Char'
{-# LANGUAGE BacktrackingInstances, FlexibleInstances, UndecidableInstances #-}
class Loud a
class Quiet a
instance Loud Bool
instance Quiet Bool
class Render a where render :: a -> String
instance Loud a => Render a
instance Quiet a => Render a
both = render True
neither = render 'c'
