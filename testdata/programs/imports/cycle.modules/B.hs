module B where
import C
b = c
