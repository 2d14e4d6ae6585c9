-- The most specific instance wins, and a given puts off the choice.
-- > prove 'Pretty [[Char]]'
{-# LANGUAGE FlexibleInstances, FlexibleContexts #-}
class Pretty a where pretty :: a -> String
instance Pretty Char where pretty c = [c]
instance Pretty a => Pretty [a] where pretty = concatMap pretty
instance {-# OVERLAPPING #-} Pretty [Char] where pretty = id
single x = pretty [x]
text = single 'c' ++ single "s"
