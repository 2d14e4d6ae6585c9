-- The context decides between two instances with the same head.
-- > prove 'Render [Text]'
-- > prove 'Loud a => Render a'
{-# LANGUAGE BacktrackingInstances, FlexibleInstances, UndecidableInstances #-}
class Loud a
class Quiet a
data Text = Text
instance Loud Bool
instance Quiet Text
instance Quiet a => Quiet [a]
class Render a where render :: a -> String
instance Loud a => Render a where render _ = "LOUD"
instance Quiet a => Render a where render _ = "quiet"
both = render True ++ render [Text]
later x = render x
