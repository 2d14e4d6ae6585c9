second :: a -> b -> a
second _ y = y
