module Data.Text.Foreign (
  asForeignPtr,
  dropWord16,
  fromPtr,
  peekCStringLen,
  takeWord16,
  unsafeCopyToPtr,
  useAsPtr,
  withCStringLen,
  Data.Text.Unsafe.lengthWord16,
  I16,
  ) where
import Data.Text.Show ()
import Data.ByteString.Builder ()
newtype I16 = I16 Int	-- I16 I16
asForeignPtr :: Data.Text.Internal.Text -> IO (GHC.ForeignPtr.ForeignPtr GHC.Word.Word16, I16)
dropWord16 :: I16 -> Data.Text.Internal.Text -> Data.Text.Internal.Text
fromPtr :: GHC.Ptr.Ptr GHC.Word.Word16 -> I16 -> IO Data.Text.Internal.Text
peekCStringLen :: Foreign.C.String.CStringLen -> IO Data.Text.Internal.Text
takeWord16 :: I16 -> Data.Text.Internal.Text -> Data.Text.Internal.Text
unsafeCopyToPtr :: Data.Text.Internal.Text -> GHC.Ptr.Ptr GHC.Word.Word16 -> IO ()
useAsPtr :: forall a. Data.Text.Internal.Text -> (GHC.Ptr.Ptr GHC.Word.Word16 -> I16 -> IO a) -> IO a
withCStringLen :: forall a. Data.Text.Internal.Text -> (Foreign.C.String.CStringLen -> IO a) -> IO a
instance Bounded I16	--; Bounded I16
instance Enum I16	--; Enum I16
instance Eq I16	--; Eq I16
instance Integral I16	--; Integral I16
instance Num I16	--; Num I16
instance Ord I16	--; Ord I16
instance Read I16	--; Read I16
instance Real I16	--; Real I16
instance Show I16	--; Show I16
