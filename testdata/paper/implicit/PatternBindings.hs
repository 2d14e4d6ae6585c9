(evens, odds) = span even [0 ..]
[first, _] = "ab"
Just (forwards, backwards) = Just (id, reverse)
