{-# LANGUAGE OrderedInstances #-}
{-# LANGUAGE BacktrackingInstances #-}
answer = 'y'
