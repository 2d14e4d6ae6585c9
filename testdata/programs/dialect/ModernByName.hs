lengths xs = length <$> xs
