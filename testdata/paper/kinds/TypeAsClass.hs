same :: Maybe a => a -> a
same x = x
