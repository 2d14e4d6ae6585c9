{-# LANGUAGE CPP #-}
#ifndef READY
#error not ready
#endif
