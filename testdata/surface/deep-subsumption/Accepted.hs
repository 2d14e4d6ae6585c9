{-# LANGUAGE GHC2021, DeepSubsumption #-}
module Accepted where

late :: Int -> forall a. Show a => a -> String
late _ = show

takesEarly :: (forall a. Show a => Int -> a -> String) -> String
takesEarly f = f 0 True

takesSimple :: (Bool -> Bool) -> Bool
takesSimple f = f True

takesGeneral :: (forall a. a -> a) -> Bool
takesGeneral f = f True

moved = takesEarly late

widened :: (forall a. a -> a) -> Bool
widened = takesSimple
