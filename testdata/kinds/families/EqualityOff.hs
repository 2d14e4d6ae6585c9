-- args: --dialect modern
equal :: (a ~ Int) => a -> a
equal x = x
