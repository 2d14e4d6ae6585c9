module ExportFaults (missing, Light (Red, Blue), module Data.Char, ExportFaults.sum, Prelude.sum) where

data Light = Red | Green

sum = 0
