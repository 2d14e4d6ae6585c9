{-# LANGUAGE CPP #-}
#define SIZE lenght
#if 0
this is never read
#endif
#define TWO (1 + 1)

double x = TWO * fromIntegrl x

-- The slip is in the macro, which no fix edits.
size = SIZE "abc"

sorted = TWO : sort [3]
