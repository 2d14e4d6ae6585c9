-- A type with 2^40 leaves has a proof of 41 steps.
-- > prove 'Size (D8 (D8 (D8 (D8 (D8 Bit)))))'
class Size a
data Bit = O | I
type D a = (a, a)
type D8 a = D (D (D (D (D (D (D (D a)))))))
instance Size Bit
instance (Size a, Size b) => Size (a, b)
