module Data.Text.Internal.Unsafe.Shift (
  UnsafeShift (shiftL, shiftR),
  ) where
class UnsafeShift a where {shiftL :: a -> Int -> a; default shiftL :: Data.Bits.Bits a => a -> Int -> a; shiftR :: a -> Int -> a; default shiftR :: Data.Bits.Bits a => a -> Int -> a}	-- UnsafeShift shiftL shiftR
instance UnsafeShift Int	--; UnsafeShift Int
instance UnsafeShift GHC.Word.Word16	--; UnsafeShift Word16
instance UnsafeShift GHC.Word.Word32	--; UnsafeShift Word32
instance UnsafeShift GHC.Word.Word64	--; UnsafeShift Word64
