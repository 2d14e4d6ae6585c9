{-# LANGUAGE DataKinds, FlexibleContexts, GADTs, ImplicitParams, MagicHash, PatternSynonyms #-}
{-# LANGUAGE RankNTypes, TypeApplications, TypeFamilies, TypeOperators, UnboxedTuples #-}

-- Uses each thing that the interface of `Sample` holds. Every line after `-- refused:` is an error
-- if it takes the place of the comment.
module Uses where

import Data.Coerce (coerce)
import Data.Proxy
import GHC.Exts (Int (..), (+#))
import GHC.Generics (from, M1 (..), K1 (..))
import GHC.TypeLits (natVal)
import Sample

newtype Age = Age Int

chained :: T Int
chained = (0 `seq` 1) :+ 2

bundled :: T Int -> String
bundled Z = "zero"
bundled (U shown) = show shown
bundled R {y = identity} = identity "record"
-- refused: oneWay = U 'a' :: T Int

swapped :: (a, b) -> (b, a)
swapped Rec {ra = first, rb = second} = second :& first

refined :: G a n -> a
refined (G1 number) = number
refined G2 {g = item} = [item]
refined (left :* _) = left

counted :: Integer
counted = natVal (Proxy :: Proxy (2 + 3))

listed :: HL '[Int, Bool]
listed = HC Proxy (HC Proxy HN)
-- refused: short = HN :: HL '[Int]

determined = not (m (1 :: Int))
-- refused: undetermined = m (1 :: Int) :: Char

associated :: F Int Maybe -> Proxy Maybe
associated = id

defaulted :: F [a] Bool -> Int
defaulted = id

field :: DF Int z -> Int
field DB {db = number} = number
field (DA _) = 0

closed :: Proxy (Cl 'True) -> Proxy 'False
closed = id

open :: Op [Int] Char -> String
open = id

phantom :: P Int Int -> P Int Bool
phantom = coerce
-- refused: nominal = coerce :: P Int Int -> P Age Int

constrained :: Cs a => a -> String
constrained value = if value == value then show value else ""

natural :: Maybe ~> []
natural = maybe [] pure

applied :: Int
applied = f3 @_ @Int (Age 1)

generic :: N Maybe Int -> Maybe Int
generic wrapped = case from wrapped of M1 (M1 (M1 (K1 inside))) -> inside

primitive :: Int -> Int
primitive (I# number) = I# (number +# 1#)
-- refused: hidden = Last Nothing
