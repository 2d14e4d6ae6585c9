{-# LANGUAGE CPP #-}
#if 1 +
#endif
