-- args: -XNoMonomorphismRestriction
{-# LANGUAGE MonomorphismRestriction #-}
three = 1 + 2
