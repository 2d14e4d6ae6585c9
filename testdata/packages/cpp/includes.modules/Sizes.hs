-- args: -I include -D WIDTH=8
{-# LANGUAGE CPP #-}
module Sizes where
#include "MachDeps.h"
#include "shared.h"
#if WORD_SIZE_IN_BITS >= 32
bits = [WIDTH, SIZEOF_INT32] :: [Int]
#endif
TWICE(Bool)
after = not 'x'
