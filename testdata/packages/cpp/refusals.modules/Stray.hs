{-# LANGUAGE CPP #-}
#else
