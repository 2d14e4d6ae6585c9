{-# LANGUAGE RankNTypes #-}
both :: (forall a. a -> a) -> (Char, Bool)
both f = (f 'a', f True)

wrong = both not
