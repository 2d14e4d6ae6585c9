-- An instance is cited by its package and module, whether or not that module is imported.
-- > prove 'Show [Int -> Int]'
{-# LANGUAGE Haskell2010 #-}
import Text.Show.Functions ()
