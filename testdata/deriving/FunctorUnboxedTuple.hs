-- A derived `fmap` visits an unboxed tuple as it does a boxed one.
-- > prove 'Functor Step'
{-# LANGUAGE DeriveFunctor, MagicHash, UnboxedTuples #-}
import GHC.Exts (Int#)

newtype Step a = Step (Int# -> (# a, Int#, [a] #)) deriving Functor
