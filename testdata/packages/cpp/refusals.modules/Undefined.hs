{-# LANGUAGE CPP #-}
#if MIN_VERSION_lens(5,0,0)
#endif
