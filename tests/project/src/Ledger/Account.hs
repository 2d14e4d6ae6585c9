{-# LANGUAGE DeriveGeneric #-}
module Ledger.Account (Account (..)) where

import Data.Hashable (Hashable)
import Data.Text (Text)
import GHC.Generics (Generic)

data Account = Cash | Named Text
  deriving (Eq, Show, Generic)

instance Hashable Account
