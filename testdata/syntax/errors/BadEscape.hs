module BadEscape where

path = "C:\work"
beyond = '\1114112'
empty = '\&'
tab = "a	b"
