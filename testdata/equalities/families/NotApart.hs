{-# LANGUAGE TypeFamilies #-}
type family Result a where
  Result Int = Bool
  Result a = Char

known :: Result Double
known = 'x'

unknown :: a -> Result a
unknown _ = 'x'
