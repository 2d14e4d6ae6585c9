-- args: -XTrial
-- > prove 'Size (Bool, (Char, Bool))'
-- > prove 'Size (Bool, Int)'
-- > facts components --goal 'Size (Bool, Char)'
class Size a where size :: a -> Int
instance Size Bool
instance Size Char

triple = size (True, 'x', False)
