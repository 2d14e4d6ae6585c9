module Main where

greeting = "hello"
