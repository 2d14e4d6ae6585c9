first xs | head xs : [] = 'y'
