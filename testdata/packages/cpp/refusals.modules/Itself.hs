{-# LANGUAGE CPP #-}
#include "Itself.hs"
