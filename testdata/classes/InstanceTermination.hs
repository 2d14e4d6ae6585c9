-- args: --dialect modern
-- A context must be smaller than its head, and must not repeat a variable more often.
{-# LANGUAGE FlexibleContexts #-}
class Size a
data Chain a = Chain a
data Triple a b c = Triple a b c
instance Size [Chain a] => Size (Chain a)
instance Size (a, a) => Size (Triple a b c)
