-- It fails every way. With GHC2021, only the real mistake is left.
tagged x = map (, x)
wrong = not 'x'
