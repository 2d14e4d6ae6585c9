{-# LANGUAGE CPP #-}
#define LOOP 1 + LOOP
x = LOOP
