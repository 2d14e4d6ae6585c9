{-# LANGUAGE DerivingVia, StandaloneDeriving #-}
-- > prove 'Monoid Score'
import Data.Monoid

newtype Score = Score Int deriving (Semigroup, Monoid) via Sum Int

newtype Flag = Flag Bool
deriving via Any instance Semigroup Flag

total = Score 1 <> mempty
