module Count where
-- With no default-language this is Haskell 98, which has n+k patterns.
before (n + 1) = n
