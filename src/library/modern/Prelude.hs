-- The Prelude of base 4.15.
module Prelude
  ( Applicative(pure, (<*>), (*>), (<*)), Bool(..), Bounded(..), Char, Double, Either(..), Enum(..),
    Eq(..), FilePath, Float, Floating(pi, exp, log, sqrt, (**), logBase, sin, cos, tan, asin, acos,
    atan, sinh, cosh, tanh, asinh, acosh, atanh), Foldable(foldMap, foldr, foldl, foldr1, foldl1,
    null, length, elem, maximum, minimum, sum, product), Fractional(..), Functor(..), Int, Integer,
    Integral(..), IO, IOError, Maybe(..), Monad(..), MonadFail(..), Monoid(..), Num(..), Ord(..),
    Ordering(..), Rational, Read(readsPrec, readList), ReadS, Real(..), RealFloat(..), RealFrac(..),
    Semigroup((<>)), Show(..), ShowS, String, Traversable(..), Word,
    all, and, any, appendFile, asTypeOf, break, concat, concatMap, const, curry, cycle, drop,
    dropWhile, either, error, errorWithoutStackTrace, even, filter, flip, fromIntegral, fst, gcd,
    getChar, getContents, getLine, head, id, init, interact, ioError, iterate, last, lcm, lex,
    lines, lookup, map, mapM_, maybe, not, notElem, odd, or, otherwise, print, putChar, putStr,
    putStrLn, read, readFile, readIO, readLn, readParen, reads, realToFrac, repeat, replicate,
    reverse, scanl, scanl1, scanr, scanr1, seq, sequence_, showChar, showParen, shows, showString,
    snd, span, splitAt, subtract, tail, take, takeWhile, uncurry, undefined, unlines, until,
    unwords, unzip, unzip3, userError, words, writeFile, zip, zip3, zipWith, zipWith3, (!!), ($),
    ($!), (&&), (++), (.), (<$>), (=<<), (^), (^^), (||)
  ) where

import Prelude.Core
