module GHC.StaticPtr (
  deRefStaticPtr,
  staticKey,
  staticPtrInfo,
  staticPtrKeys,
  unsafeLookupStaticPtr,
  IsStatic (fromStaticPtr),
  StaticKey,
  StaticPtr,
  StaticPtrInfo (StaticPtrInfo, spInfoModuleName, spInfoSrcLoc, spInfoUnitId),
  ) where
class IsStatic (p :: * -> *) where {fromStaticPtr :: forall a. StaticPtr a -> p a}	-- IsStatic fromStaticPtr
type StaticKey = GHC.Fingerprint.Type.Fingerprint	-- StaticKey
type role StaticPtr representational; data StaticPtr a = StaticPtr GHC.Prim.Word# GHC.Prim.Word# StaticPtrInfo a	-- StaticPtr StaticPtr
data StaticPtrInfo = StaticPtrInfo {spInfoUnitId :: String, spInfoModuleName :: String, spInfoSrcLoc :: (Int, Int)}	-- StaticPtrInfo StaticPtrInfo spInfoUnitId spInfoModuleName spInfoSrcLoc
deRefStaticPtr :: forall a. StaticPtr a -> a
staticKey :: forall a. StaticPtr a -> StaticKey
staticPtrInfo :: forall a. StaticPtr a -> StaticPtrInfo
staticPtrKeys :: IO [StaticKey]
unsafeLookupStaticPtr :: forall a. StaticKey -> IO (Maybe (StaticPtr a))
instance IsStatic StaticPtr	--; IsStatic StaticPtr
instance Show StaticPtrInfo	--; Show StaticPtrInfo
