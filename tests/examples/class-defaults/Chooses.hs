-- args: -XClassDefaults
-- The first type of the list that is in every class is taken.
{-# DEFAULT Bool Int #-}
class Sample a where sample :: a
instance Sample Int
instance Sample Bool

plain = sample
number = sample + 1

-- Other variables keep the module's defaults.
untouched = 2
