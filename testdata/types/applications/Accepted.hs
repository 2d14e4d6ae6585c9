{-# LANGUAGE TypeApplications, AllowAmbiguousTypes, ScopedTypeVariables #-}
normalise :: forall a. (Read a, Show a) => String -> String
normalise = show . read @a

number = normalise @Int
second x = const @_ @Bool x
mapMaybe' f = fmap @Maybe f
