module C where
import A
c = 'c'
