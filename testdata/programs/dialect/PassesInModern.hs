size = length (Just 'x')
