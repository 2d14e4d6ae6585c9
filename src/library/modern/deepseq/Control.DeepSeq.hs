module Control.DeepSeq (
  ($!!),
  (<$!!>),
  deepseq,
  force,
  rnf1,
  rnf2,
  rwhnf,
  NFData (rnf),
  NFData1 (liftRnf),
  NFData2 (liftRnf2),
  ) where
class GNFData arity (f :: * -> *) where {grnf :: forall a. RnfArgs arity a -> f a -> ()}	-- GNFData grnf
class NFData a where {rnf :: a -> (); default rnf :: (GHC.Generics.Generic a, GNFData Zero (GHC.Generics.Rep a)) => a -> ()}	-- NFData rnf
class NFData1 (f :: * -> *) where {liftRnf :: forall a. (a -> ()) -> f a -> (); default liftRnf :: forall a. (GHC.Generics.Generic1 f, GNFData One (GHC.Generics.Rep1 f)) => (a -> ()) -> f a -> ()}	-- NFData1 liftRnf
class NFData2 (p :: * -> * -> *) where {liftRnf2 :: forall a b. (a -> ()) -> (b -> ()) -> p a b -> ()}	-- NFData2 liftRnf2
data One	-- One
type role RnfArgs nominal representational; data RnfArgs arity a where {RnfArgs0 :: forall a. RnfArgs Zero a; RnfArgs1 :: forall a. (a -> ()) -> RnfArgs One a}	-- RnfArgs RnfArgs0 RnfArgs1
data Zero	-- Zero
($!!) :: forall a b. NFData a => (a -> b) -> a -> b; infixr 0 $!!
(<$!!>) :: forall (m :: * -> *) b a. (Monad m, NFData b) => (a -> b) -> m a -> m b; infixl 4 <$!!>
deepseq :: forall a b. NFData a => a -> b -> b
force :: forall a. NFData a => a -> a
rnf1 :: forall (f :: * -> *) a. (NFData1 f, NFData a) => f a -> ()
rnf2 :: forall (p :: * -> * -> *) a b. (NFData2 p, NFData a, NFData b) => p a b -> ()
rwhnf :: forall a. a -> ()
instance forall (f :: * -> *) (g :: * -> *). (NFData1 f, GNFData One g) => GNFData One ((GHC.Generics.:.:) f g)	--; GNFData One :.:
instance GNFData One GHC.Generics.Par1	--; GNFData One Par1
instance forall (f :: * -> *). NFData1 f => GNFData One (GHC.Generics.Rec1 f)	--; GNFData One Rec1
instance forall arity (a :: * -> *) (b :: * -> *). (GNFData arity a, GNFData arity b) => GNFData arity ((GHC.Generics.:*:) a b)	--; GNFData _ :*:
instance forall arity (a :: * -> *) (b :: * -> *). (GNFData arity a, GNFData arity b) => GNFData arity ((GHC.Generics.:+:) a b)	--; GNFData _ :+:
instance forall a arity i. NFData a => GNFData arity (GHC.Generics.K1 i a)	--; GNFData _ K1
instance forall arity (a :: * -> *) i (c :: GHC.Generics.Meta). GNFData arity a => GNFData arity (GHC.Generics.M1 i c a)	--; GNFData _ M1
instance forall arity. GNFData arity GHC.Generics.U1	--; GNFData _ U1
instance forall arity a. GNFData arity (GHC.Generics.URec a)	--; GNFData _ URec
instance forall arity. GNFData arity GHC.Generics.V1	--; GNFData _ V1
instance NFData ()	--; NFData _
instance forall a b. (NFData a, NFData b) => NFData (a, b)	--; NFData _
instance forall a1 a2 a3. (NFData a1, NFData a2, NFData a3) => NFData (a1, a2, a3)	--; NFData _
instance forall a1 a2 a3 a4. (NFData a1, NFData a2, NFData a3, NFData a4) => NFData (a1, a2, a3, a4)	--; NFData (,,,)
instance forall a1 a2 a3 a4 a5. (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5) => NFData (a1, a2, a3, a4, a5)	--; NFData (,,,,)
instance forall a1 a2 a3 a4 a5 a6. (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5, NFData a6) => NFData (a1, a2, a3, a4, a5, a6)	--; NFData (,,,,,)
instance forall a1 a2 a3 a4 a5 a6 a7. (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5, NFData a6, NFData a7) => NFData (a1, a2, a3, a4, a5, a6, a7)	--; NFData (,,,,,,)
instance forall a1 a2 a3 a4 a5 a6 a7 a8. (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5, NFData a6, NFData a7, NFData a8) => NFData (a1, a2, a3, a4, a5, a6, a7, a8)	--; NFData (,,,,,,,)
instance forall a1 a2 a3 a4 a5 a6 a7 a8 a9. (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5, NFData a6, NFData a7, NFData a8, NFData a9) => NFData (a1, a2, a3, a4, a5, a6, a7, a8, a9)	--; NFData (,,,,,,,,)
instance forall a. NFData a => NFData1 ((,) a)	--; NFData1 _
instance forall a1 a2. (NFData a1, NFData a2) => NFData1 ((,,) a1 a2)	--; NFData1 _
instance forall a1 a2 a3. (NFData a1, NFData a2, NFData a3) => NFData1 ((,,,) a1 a2 a3)	--; NFData1 (,,,)
instance forall a1 a2 a3 a4. (NFData a1, NFData a2, NFData a3, NFData a4) => NFData1 ((,,,,) a1 a2 a3 a4)	--; NFData1 (,,,,)
instance forall a1 a2 a3 a4 a5. (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5) => NFData1 ((,,,,,) a1 a2 a3 a4 a5)	--; NFData1 (,,,,,)
instance forall a1 a2 a3 a4 a5 a6. (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5, NFData a6) => NFData1 ((,,,,,,) a1 a2 a3 a4 a5 a6)	--; NFData1 (,,,,,,)
instance forall a1 a2 a3 a4 a5 a6 a7. (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5, NFData a6, NFData a7) => NFData1 ((,,,,,,,) a1 a2 a3 a4 a5 a6 a7)	--; NFData1 (,,,,,,,)
instance forall a1 a2 a3 a4 a5 a6 a7 a8. (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5, NFData a6, NFData a7, NFData a8) => NFData1 ((,,,,,,,,) a1 a2 a3 a4 a5 a6 a7 a8)	--; NFData1 (,,,,,,,,)
instance forall a. NFData1 ((Data.Type.Equality.:~:) a)	--; NFData1 :~:
instance forall k1 (a :: k1). NFData1 ((Data.Type.Equality.:~~:) a)	--; NFData1 :~~:
instance forall a. NFData a => NFData1 (Data.Semigroup.Arg a)	--; NFData1 Arg
instance forall a. NFData a => NFData1 (GHC.Arr.Array a)	--; NFData1 Array
instance forall (f :: * -> *) (g :: * -> *). (NFData1 f, NFData1 g) => NFData1 (Data.Functor.Compose.Compose f g)	--; NFData1 Compose
instance forall a. NFData a => NFData1 (Data.Functor.Const.Const a)	--; NFData1 Const
instance NFData1 Data.Ord.Down	--; NFData1 Down
instance NFData1 Data.Semigroup.Internal.Dual	--; NFData1 Dual
instance forall a. NFData a => NFData1 (Either a)	--; NFData1 Either
instance NFData1 Data.Semigroup.First	--; NFData1 First
instance NFData1 Data.Monoid.First	--; NFData1 First
instance NFData1 Data.Fixed.Fixed	--; NFData1 Fixed
instance NFData1 GHC.Ptr.FunPtr	--; NFData1 FunPtr
instance NFData1 GHC.IORef.IORef	--; NFData1 IORef
instance NFData1 Data.Functor.Identity.Identity	--; NFData1 Identity
instance NFData1 Data.Semigroup.Last	--; NFData1 Last
instance NFData1 Data.Monoid.Last	--; NFData1 Last
instance NFData1 GHC.MVar.MVar	--; NFData1 MVar
instance NFData1 Data.Semigroup.Max	--; NFData1 Max
instance NFData1 Maybe	--; NFData1 Maybe
instance NFData1 Data.Semigroup.Min	--; NFData1 Min
instance NFData1 GHC.Base.NonEmpty	--; NFData1 NonEmpty
instance NFData1 Data.Semigroup.Option	--; NFData1 Option
instance NFData1 Data.Semigroup.Internal.Product	--; NFData1 Product
instance forall (f :: * -> *) (g :: * -> *). (NFData1 f, NFData1 g) => NFData1 (Data.Functor.Product.Product f g)	--; NFData1 Product
instance NFData1 Data.Proxy.Proxy	--; NFData1 Proxy
instance NFData1 GHC.Ptr.Ptr	--; NFData1 Ptr
instance NFData1 GHC.Real.Ratio	--; NFData1 Ratio
instance forall s. NFData1 (GHC.STRef.STRef s)	--; NFData1 STRef
instance NFData1 GHC.StableName.StableName	--; NFData1 StableName
instance NFData1 Data.Semigroup.Internal.Sum	--; NFData1 Sum
instance forall (f :: * -> *) (g :: * -> *). (NFData1 f, NFData1 g) => NFData1 (Data.Functor.Sum.Sum f g)	--; NFData1 Sum
instance NFData1 Data.Semigroup.WrappedMonoid	--; NFData1 WrappedMonoid
instance NFData1 Control.Applicative.ZipList	--; NFData1 ZipList
instance NFData1 []	--; NFData1 _
instance NFData2 (,)	--; NFData2 _
instance forall a1. NFData a1 => NFData2 ((,,) a1)	--; NFData2 _
instance forall a1 a2. (NFData a1, NFData a2) => NFData2 ((,,,) a1 a2)	--; NFData2 (,,,)
instance forall a1 a2 a3. (NFData a1, NFData a2, NFData a3) => NFData2 ((,,,,) a1 a2 a3)	--; NFData2 (,,,,)
instance forall a1 a2 a3 a4. (NFData a1, NFData a2, NFData a3, NFData a4) => NFData2 ((,,,,,) a1 a2 a3 a4)	--; NFData2 (,,,,,)
instance forall a1 a2 a3 a4 a5. (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5) => NFData2 ((,,,,,,) a1 a2 a3 a4 a5)	--; NFData2 (,,,,,,)
instance forall a1 a2 a3 a4 a5 a6. (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5, NFData a6) => NFData2 ((,,,,,,,) a1 a2 a3 a4 a5 a6)	--; NFData2 (,,,,,,,)
instance forall a1 a2 a3 a4 a5 a6 a7. (NFData a1, NFData a2, NFData a3, NFData a4, NFData a5, NFData a6, NFData a7) => NFData2 ((,,,,,,,,) a1 a2 a3 a4 a5 a6 a7)	--; NFData2 (,,,,,,,,)
instance NFData2 (Data.Type.Equality.:~:)	--; NFData2 :~:
instance NFData2 (Data.Type.Equality.:~~:)	--; NFData2 :~~:
instance NFData2 Data.Semigroup.Arg	--; NFData2 Arg
instance NFData2 GHC.Arr.Array	--; NFData2 Array
instance NFData2 Data.Functor.Const.Const	--; NFData2 Const
instance NFData2 Either	--; NFData2 Either
instance NFData2 GHC.STRef.STRef	--; NFData2 STRef
instance forall k (a :: k) (b :: k). NFData ((Data.Type.Equality.:~:) a b)	--; NFData :~:
instance forall k1 k2 (a :: k1) (b :: k2). NFData ((Data.Type.Equality.:~~:) a b)	--; NFData :~~:
instance NFData Data.Semigroup.Internal.All	--; NFData All
instance NFData Data.Semigroup.Internal.Any	--; NFData Any
instance forall a b. (NFData a, NFData b) => NFData (Data.Semigroup.Arg a b)	--; NFData Arg
instance forall a b. (NFData a, NFData b) => NFData (GHC.Arr.Array a b)	--; NFData Array
instance NFData Bool	--; NFData Bool
instance NFData Foreign.C.Types.CBool	--; NFData CBool
instance NFData Foreign.C.Types.CChar	--; NFData CChar
instance NFData Foreign.C.Types.CClock	--; NFData CClock
instance NFData Foreign.C.Types.CDouble	--; NFData CDouble
instance NFData Foreign.C.Types.CFile	--; NFData CFile
instance NFData Foreign.C.Types.CFloat	--; NFData CFloat
instance NFData Foreign.C.Types.CFpos	--; NFData CFpos
instance NFData Foreign.C.Types.CInt	--; NFData CInt
instance NFData Foreign.C.Types.CIntMax	--; NFData CIntMax
instance NFData Foreign.C.Types.CIntPtr	--; NFData CIntPtr
instance NFData Foreign.C.Types.CJmpBuf	--; NFData CJmpBuf
instance NFData Foreign.C.Types.CLLong	--; NFData CLLong
instance NFData Foreign.C.Types.CLong	--; NFData CLong
instance NFData Foreign.C.Types.CPtrdiff	--; NFData CPtrdiff
instance NFData Foreign.C.Types.CSChar	--; NFData CSChar
instance NFData Foreign.C.Types.CSUSeconds	--; NFData CSUSeconds
instance NFData Foreign.C.Types.CShort	--; NFData CShort
instance NFData Foreign.C.Types.CSigAtomic	--; NFData CSigAtomic
instance NFData Foreign.C.Types.CSize	--; NFData CSize
instance NFData Foreign.C.Types.CTime	--; NFData CTime
instance NFData Foreign.C.Types.CUChar	--; NFData CUChar
instance NFData Foreign.C.Types.CUInt	--; NFData CUInt
instance NFData Foreign.C.Types.CUIntMax	--; NFData CUIntMax
instance NFData Foreign.C.Types.CUIntPtr	--; NFData CUIntPtr
instance NFData Foreign.C.Types.CULLong	--; NFData CULLong
instance NFData Foreign.C.Types.CULong	--; NFData CULong
instance NFData Foreign.C.Types.CUSeconds	--; NFData CUSeconds
instance NFData Foreign.C.Types.CUShort	--; NFData CUShort
instance NFData Foreign.C.Types.CWchar	--; NFData CWchar
instance NFData GHC.Stack.Types.CallStack	--; NFData CallStack
instance NFData Char	--; NFData Char
instance forall a. NFData a => NFData (Data.Complex.Complex a)	--; NFData Complex
instance forall (f :: * -> *) (g :: * -> *) a. (NFData1 f, NFData1 g, NFData a) => NFData (Data.Functor.Compose.Compose f g a)	--; NFData Compose
instance forall k a (b :: k). NFData a => NFData (Data.Functor.Const.Const a b)	--; NFData Const
instance NFData Double	--; NFData Double
instance forall a. NFData a => NFData (Data.Ord.Down a)	--; NFData Down
instance forall a. NFData a => NFData (Data.Semigroup.Internal.Dual a)	--; NFData Dual
instance forall a b. (NFData a, NFData b) => NFData (Either a b)	--; NFData Either
instance NFData GHC.IO.Exception.ExitCode	--; NFData ExitCode
instance forall a b. NFData (a -> b)	--; NFData _
instance NFData GHC.Fingerprint.Type.Fingerprint	--; NFData Fingerprint
instance forall a. NFData a => NFData (Data.Semigroup.First a)	--; NFData First
instance forall a. NFData a => NFData (Data.Monoid.First a)	--; NFData First
instance forall k (a :: k). NFData (Data.Fixed.Fixed a)	--; NFData Fixed
instance NFData Float	--; NFData Float
instance forall a. NFData (GHC.Ptr.FunPtr a)	--; NFData FunPtr
instance forall a. NFData (GHC.IORef.IORef a)	--; NFData IORef
instance forall a. NFData a => NFData (Data.Functor.Identity.Identity a)	--; NFData Identity
instance NFData Int	--; NFData Int
instance NFData GHC.Int.Int16	--; NFData Int16
instance NFData GHC.Int.Int32	--; NFData Int32
instance NFData GHC.Int.Int64	--; NFData Int64
instance NFData GHC.Int.Int8	--; NFData Int8
instance NFData Integer	--; NFData Integer
instance forall a. NFData a => NFData (Data.Semigroup.Last a)	--; NFData Last
instance forall a. NFData a => NFData (Data.Monoid.Last a)	--; NFData Last
instance forall a. NFData (GHC.MVar.MVar a)	--; NFData MVar
instance NFData GHC.IO.MaskingState	--; NFData MaskingState
instance forall a. NFData a => NFData (Data.Semigroup.Max a)	--; NFData Max
instance forall a. NFData a => NFData (Maybe a)	--; NFData Maybe
instance forall a. NFData a => NFData (Data.Semigroup.Min a)	--; NFData Min
instance NFData GHC.Num.Natural.Natural	--; NFData Natural
instance forall a. NFData a => NFData (GHC.Base.NonEmpty a)	--; NFData NonEmpty
instance forall a. NFData a => NFData (Data.Semigroup.Option a)	--; NFData Option
instance NFData Ordering	--; NFData Ordering
instance forall a. NFData a => NFData (Data.Semigroup.Internal.Product a)	--; NFData Product
instance forall (f :: * -> *) (g :: * -> *) a. (NFData1 f, NFData1 g, NFData a) => NFData (Data.Functor.Product.Product f g a)	--; NFData Product
instance forall k (a :: k). NFData (Data.Proxy.Proxy a)	--; NFData Proxy
instance forall a. NFData (GHC.Ptr.Ptr a)	--; NFData Ptr
instance forall a. NFData a => NFData (GHC.Real.Ratio a)	--; NFData Ratio
instance forall s a. NFData (GHC.STRef.STRef s a)	--; NFData STRef
instance NFData Data.Typeable.TypeRep	--; NFData _
instance NFData GHC.Stack.Types.SrcLoc	--; NFData SrcLoc
instance forall a. NFData (GHC.StableName.StableName a)	--; NFData StableName
instance forall a. NFData a => NFData (Data.Semigroup.Internal.Sum a)	--; NFData Sum
instance forall (f :: * -> *) (g :: * -> *) a. (NFData1 f, NFData1 g, NFData a) => NFData (Data.Functor.Sum.Sum f g a)	--; NFData Sum
instance NFData GHC.Conc.Sync.ThreadId	--; NFData ThreadId
instance NFData GHC.Types.TyCon	--; NFData TyCon
instance NFData Data.Unique.Unique	--; NFData Unique
instance NFData Data.Version.Version	--; NFData Version
instance NFData Data.Void.Void	--; NFData Void
instance NFData Word	--; NFData Word
instance NFData GHC.Word.Word16	--; NFData Word16
instance NFData GHC.Word.Word32	--; NFData Word32
instance NFData GHC.Word.Word64	--; NFData Word64
instance NFData GHC.Word.Word8	--; NFData Word8
instance forall m. NFData m => NFData (Data.Semigroup.WrappedMonoid m)	--; NFData WrappedMonoid
instance forall a. NFData a => NFData (Control.Applicative.ZipList a)	--; NFData ZipList
instance forall a. NFData a => NFData [a]	--; NFData _
