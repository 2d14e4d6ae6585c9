{-# LANGUAGE BinaryLiterals #-}
module BinaryLiterals where

mask = 0b1010 + 0B1
