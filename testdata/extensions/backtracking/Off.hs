{-# LANGUAGE FlexibleInstances, UndecidableInstances #-}
class Render a
instance Show a => Render a
instance Num a => Render a
