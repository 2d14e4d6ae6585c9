{-# LANGUAGE CPP, FlexibleContexts #-}
module Ledger (Account (..), Ledger, balances, transfer) where

import Control.Monad.State (MonadState, State, execState, modify')
import Data.HashMap.Strict (HashMap)
import qualified Data.HashMap.Strict as HashMap
import Ledger.Account

#ifdef AUDIT
type Ledger = HashMap Account [Int]
#define ENTER(amount) HashMap.insertWith (++) account [amount]
#else
type Ledger = HashMap Account Int
#define ENTER(amount) HashMap.insertWith (+) account (amount)
#endif

enter :: MonadState Ledger m => Account -> Int -> m ()
enter account amount = modify' $
  ENTER(amount)

transfer :: Account -> Account -> Int -> State Ledger ()
transfer from to amount = enter from (negate amount) >> enter to amount

balances :: State Ledger a -> Ledger
balances steps = execState steps HashMap.empty
