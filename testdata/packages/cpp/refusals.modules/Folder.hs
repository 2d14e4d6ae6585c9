{-# LANGUAGE CPP #-}
#include "."
