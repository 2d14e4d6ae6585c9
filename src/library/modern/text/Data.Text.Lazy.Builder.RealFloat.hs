module Data.Text.Lazy.Builder.RealFloat (
  formatRealFloat,
  realFloat,
  FPFormat (Exponent, Fixed, Generic),
  ) where
import Data.Text.Lazy ()
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
data FPFormat = Exponent | Fixed | Generic	-- FPFormat Exponent Fixed Generic
formatRealFloat :: forall a. RealFloat a => FPFormat -> Maybe Int -> a -> Data.Text.Internal.Builder.Builder
realFloat :: forall a. RealFloat a => a -> Data.Text.Internal.Builder.Builder
instance Enum FPFormat	--; Enum FPFormat
instance Read FPFormat	--; Read FPFormat
instance Show FPFormat	--; Show FPFormat
