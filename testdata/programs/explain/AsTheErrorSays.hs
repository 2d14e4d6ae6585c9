-- args: --dialect haskell98
-- > explain AsTheErrorSays.hs twice
-- > explain AsTheErrorSays.hs applied
-- > explain AsTheErrorSays.hs spoilt
twice text = show (read text) ++ show (toEnum 0)

applied f x = show (f x) ++ show (f, x)

spoilt x = x == unknown
