module Queue where
data Queue = Empty
