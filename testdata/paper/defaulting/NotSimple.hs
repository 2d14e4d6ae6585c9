stuck m = show (m >> return 1)
