import Stack
empty = Empty
