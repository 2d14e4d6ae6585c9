{-# LANGUAGE CPP #-}
#if __GLASGOW_HASKELL__ >= 708
{-# LANGUAGE LambdaCase #-}
#else
{-# LANGUAGE NoSuchExtension #-}
#endif
module Positions where
#define LONG_NAME_FOR_A_LETTER 'x'
#define PAIR(a, b) (a, b)

-- An error after a macro keeps its column, and so does its fix.
shifted = (LONG_NAME_FOR_A_LETTER, lenght "abc")

-- An error in what a macro makes is at the macro's use.
inside = fst PAIR(not (),
                  True)

primes x' = x' // "/* no comment */" where (//) = \case _ -> id
