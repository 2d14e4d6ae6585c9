-- args: --dialect modern
total xs = sum xs + 1
isZero 0 = True
firsts m = do { (x, _) <- m; return x }
heads m = do { x : _ <- m; return x }
plain = do 'x'
