-- args: --dialect modern -XInstanceChains -XFlexibleInstances -XUndecidableInstances -XFlexibleContexts
-- > prove 'Render [Int]'
-- > prove 'Render [Int -> Int]'
-- > prove 'Render Char'
class Plain a where plain :: a -> String
instance Plain Int
{-# FAILS #-}
instance Plain (a -> b)
{-# FAILS #-}
instance Plain Char

-- A clause is passed over only if its context is disproved.
class Render a where render :: a -> String
instance Plain a => Render [a] where render = concatMap plain
{-# ELSE #-}
instance Render a where render _ = "?"

functions = render [not]

-- Nothing is known of `Plain a` yet, so no clause is chosen.
undecided x = render [x]
