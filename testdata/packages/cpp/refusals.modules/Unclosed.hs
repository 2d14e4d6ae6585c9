{-# LANGUAGE CPP #-}
#ifdef A
x = 1
