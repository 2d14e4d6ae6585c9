-- args: --dialect modern
{-# LANGUAGE DataKinds #-}
module UndecidedKindArgument where

import Data.Functor.Compose
import Data.Proxy

nothing :: Proxy 'Nothing
nothing = Proxy

composed :: Proxy 'Compose
composed = Proxy
