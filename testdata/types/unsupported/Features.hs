{-# LANGUAGE FlexibleContexts #-}
type Printable a = Show a

partial :: _ -> Int
partial = length

equal :: (a ~ Int) => a -> a
equal x = x
