module Letters where
first = 'a'
