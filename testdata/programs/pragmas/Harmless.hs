{-# LANGUAGE Safe, StrictData, NoTemplateHaskell #-}
{-# OPTIONS_GHC -Wall #-}
answer = 'y'
