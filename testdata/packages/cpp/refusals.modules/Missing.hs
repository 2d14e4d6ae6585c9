{-# LANGUAGE CPP #-}
#include <config.h>
