{-# LANGUAGE RankNTypes #-}
identities :: [forall a. a -> a]
identities = []

both :: (forall a. a -> a) -> Bool
both f = f True

listed = [both]
