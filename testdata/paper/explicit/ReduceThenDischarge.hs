-- The paper refuses this: it tests `Eq (a, n)` against the context before it reduces.
tagged :: Eq a => a -> Bool
tagged x = (x, 1) == (x, 2)
