{-# LANGUAGE FlexibleContexts, UndecidableInstances #-}
-- > compare BesideAnError.hs --with NoUndecidableInstances
-- > compare BesideAnError.hs --with LambdaCase
class Pretty a
instance Show [[a]] => Pretty [a]
unrelated = not 'x'
