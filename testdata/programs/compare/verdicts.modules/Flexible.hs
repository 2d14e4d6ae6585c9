-- > compare . --with NoFlexibleInstances
-- > compare . --with TupleSections
{-# LANGUAGE FlexibleInstances #-}
module Flexible where
class Named a
instance Named [Char]
