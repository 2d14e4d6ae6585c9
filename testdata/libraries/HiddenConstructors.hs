-- args: --dialect modern
-- Roles hold, and deriving is refused, where a library hides its constructors.
{-# LANGUAGE StandaloneDeriving #-}
import Data.Coerce (coerce)
import Data.Map (Map)
import Data.Unique (Unique)

newtype Age = Age Int

values :: Map Int Int -> Map Int Age
values = coerce

keys :: Map Int Int -> Map Age Int
keys = coerce

deriving instance Show Unique
