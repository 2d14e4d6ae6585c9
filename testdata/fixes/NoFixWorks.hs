-- `nod` is close to `not` and to `mod`, but neither has a type that fits.
greeting :: String
greeting = nod "hello"
