{-# LANGUAGE GeneralizedNewtypeDeriving #-}
import Control.Monad.State
newtype Metres n = Metres n deriving (Eq, Num)
newtype Job a = Job (StateT Int IO a) deriving (Functor, Applicative, Monad, MonadState Int)
next = Job (return ()) >> gets Metres
further x = Metres x + 1
