{-# LANGUAGE CPP #-}
-- see src/*.hs
x = 1
