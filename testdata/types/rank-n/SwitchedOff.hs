-- args: --dialect modern
{-# LANGUAGE ExplicitForAll #-}
both :: (forall a. a -> a) -> Bool
both f = f True
