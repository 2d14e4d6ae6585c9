{-# LANGUAGE TupleSectoins #-}
tagged = (True,)
