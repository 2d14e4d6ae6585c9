-- A constraint with no variable is not inferred.
{-# LANGUAGE FlexibleContexts #-}
class Pretty a where pretty :: a -> String
ground () = pretty [True]
