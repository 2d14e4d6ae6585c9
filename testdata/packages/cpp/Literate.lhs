Directives stand between the tracks.

> {-# LANGUAGE CPP #-}
#ifdef UNSET
> value = 1
#else
> value = 'v'
#endif
