{-# LANGUAGE NoSuchExtension #-}
module Config where
#define SIZE 3
size = SIZE
