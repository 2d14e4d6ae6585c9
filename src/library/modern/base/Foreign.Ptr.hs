module Foreign.Ptr (
  freeHaskellFunPtr,
  intPtrToPtr,
  ptrToIntPtr,
  ptrToWordPtr,
  wordPtrToPtr,
  GHC.Ptr.alignPtr,
  GHC.Ptr.castFunPtr,
  GHC.Ptr.castFunPtrToPtr,
  GHC.Ptr.castPtr,
  GHC.Ptr.castPtrToFunPtr,
  GHC.Ptr.minusPtr,
  GHC.Ptr.nullFunPtr,
  GHC.Ptr.nullPtr,
  GHC.Ptr.plusPtr,
  IntPtr (IntPtr),
  WordPtr (WordPtr),
  GHC.Ptr.FunPtr,
  GHC.Ptr.Ptr,
  ) where
newtype IntPtr = IntPtr Int	-- IntPtr IntPtr
newtype WordPtr = WordPtr Word	-- WordPtr WordPtr
freeHaskellFunPtr :: forall a. GHC.Ptr.FunPtr a -> IO ()
intPtrToPtr :: forall a. IntPtr -> GHC.Ptr.Ptr a
ptrToIntPtr :: forall a. GHC.Ptr.Ptr a -> IntPtr
ptrToWordPtr :: forall a. GHC.Ptr.Ptr a -> WordPtr
wordPtrToPtr :: forall a. WordPtr -> GHC.Ptr.Ptr a
instance Data.Bits.Bits IntPtr	--; Bits IntPtr
instance Data.Bits.Bits WordPtr	--; Bits WordPtr
instance Bounded IntPtr	--; Bounded IntPtr
instance Bounded WordPtr	--; Bounded WordPtr
instance Enum IntPtr	--; Enum IntPtr
instance Enum WordPtr	--; Enum WordPtr
instance Eq IntPtr	--; Eq IntPtr
instance Eq WordPtr	--; Eq WordPtr
instance Data.Bits.FiniteBits IntPtr	--; FiniteBits IntPtr
instance Data.Bits.FiniteBits WordPtr	--; FiniteBits WordPtr
instance Integral IntPtr	--; Integral IntPtr
instance Integral WordPtr	--; Integral WordPtr
instance Num IntPtr	--; Num IntPtr
instance Num WordPtr	--; Num WordPtr
instance Ord IntPtr	--; Ord IntPtr
instance Ord WordPtr	--; Ord WordPtr
instance Read IntPtr	--; Read IntPtr
instance Read WordPtr	--; Read WordPtr
instance Real IntPtr	--; Real IntPtr
instance Real WordPtr	--; Real WordPtr
instance Show IntPtr	--; Show IntPtr
instance Show WordPtr	--; Show WordPtr
instance Foreign.Storable.Storable IntPtr	--; Storable IntPtr
instance Foreign.Storable.Storable WordPtr	--; Storable WordPtr
