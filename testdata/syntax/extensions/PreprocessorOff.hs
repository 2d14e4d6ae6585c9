module PreprocessorOff where

#if DEBUG
level = (1
#else
level = (0
#endif
  )
