module Data.List where
sort = 'x'
