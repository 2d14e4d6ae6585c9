-- args: --dialect modern
module A (T, U, f, same) where
import B
data T a = T a
data U = U
f :: Int -> Bool
f = even
hidden = ()
same :: b -> b
same = id
