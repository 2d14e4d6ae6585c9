class Named a where
  name :: a -> String
  name = show
