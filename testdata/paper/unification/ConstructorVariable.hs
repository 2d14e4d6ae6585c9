-- `f a` unifies with `Either String Bool` by splitting the application.
ignore :: f a -> f a
ignore x = x

right = ignore (Left "no" :: Either String Bool)
function = ignore not
