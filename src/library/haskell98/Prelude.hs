-- The Prelude of the revised Haskell 98 Report.
module Prelude
  ( Bool(..), Ordering(..), Maybe(..), Either(..), Char, Int, Integer, Float, Double, IO, IOError,
    String, Rational, ShowS, ReadS, FilePath, Eq(..), Ord(..), Enum(..), Bounded(..), Num(..),
    Real(..), Integral(..), Fractional(..), Floating(..), RealFrac(..), RealFloat(..), Functor(..),
    Monad(..), Show(..), Read(..),
    subtract, even, odd, gcd, lcm, (^), (^^), fromIntegral, realToFrac, sequence, sequence_, mapM,
    mapM_, (=<<), id, const, (.), flip, ($), ($!), seq, until, asTypeOf, error, undefined, (&&),
    (||), not, otherwise, maybe, either, fst, snd, curry, uncurry, map, (++), filter, takeWhile,
    dropWhile, concat, concatMap, head, last, tail, init, reverse, cycle, null, length, (!!), foldl,
    foldr, foldl1, foldr1, scanl, scanr, scanl1, scanr1, iterate, repeat, replicate, take, drop,
    splitAt, span, break, and, or, any, all, elem, notElem, lookup, sum, product, maximum, minimum,
    zip, zip3, zipWith, zipWith3, unzip, unzip3, lines, words, unlines, unwords, shows, showChar,
    showString, showParen, reads, read, readParen, lex, ioError, userError, catch, putChar, putStr,
    putStrLn, print, getChar, getLine, getContents, interact, readFile, writeFile, appendFile,
    readIO, readLn
  ) where

import Prelude.Core
