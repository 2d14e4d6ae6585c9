{-# LANGUAGE BacktrackingInstances, OrderedInstances #-}
