module Data.Set where
own = 'o'
