-- > compare Ghc2021.hs --with TupleSections
tagged x = map (, x)
