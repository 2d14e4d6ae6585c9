{-# LANGUAGE TypeApplications #-}
module TypeApplications where

number = read @Int
