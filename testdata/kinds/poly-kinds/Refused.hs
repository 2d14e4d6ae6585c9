-- args: --dialect modern
{-# LANGUAGE PolyKinds, RankNTypes #-}
module Refused where

import Data.Kind (Type)

data Tag a = Tag
data Same (a :: k) (b :: k)

data Nest a = Nest (Nest Maybe) (Nest Int)

data Narrow (a :: k) b = Narrow a

data Merged (a :: j) (b :: k) c = Merged (Same a b)

data Backwards a k (b :: k) = Backwards (Same a b)

rigid :: forall k (a :: k). a -> a
rigid x = x

late :: forall a k (b :: k). Same a b -> ()
late _ = ()
