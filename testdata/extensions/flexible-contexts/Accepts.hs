{-# LANGUAGE FlexibleContexts #-}
class Pretty a where pretty :: a -> String
class Pretty [a] => Listed a
inferred x = pretty [x]
inherited :: Listed a => a -> String
inherited x = pretty [x]
