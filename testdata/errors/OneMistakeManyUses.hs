-- One import mends every use of `isDigit`, so they are one error. Each `lenght` is its own slip.
digits = filter isDigit
others = filter (not . isDigit)
leading = takeWhile isDigit
trailing = dropWhile isDigit
numeric = all isDigit

short text = lenght text < 3
long text = lenght text > 9
