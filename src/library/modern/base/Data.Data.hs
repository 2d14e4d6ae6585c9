module Data.Data (
  constrFields,
  constrFixity,
  constrIndex,
  constrRep,
  constrType,
  dataTypeConstrs,
  dataTypeName,
  dataTypeRep,
  fromConstr,
  fromConstrB,
  fromConstrM,
  indexConstr,
  isAlgType,
  isNorepType,
  maxConstrIndex,
  mkCharConstr,
  mkCharType,
  mkConstr,
  mkDataType,
  mkFloatType,
  mkIntType,
  mkIntegralConstr,
  mkNoRepType,
  mkRealConstr,
  readConstr,
  repConstr,
  showConstr,
  tyconModule,
  tyconUQname,
  Data.Typeable.cast,
  Data.Typeable.eqT,
  Data.Typeable.funResultTy,
  Data.Typeable.gcast,
  Data.Typeable.gcast1,
  Data.Typeable.gcast2,
  Data.Typeable.mkFunTy,
  Data.Typeable.rnfTypeRep,
  Data.Typeable.showsTypeRep,
  Data.Typeable.splitTyConApp,
  Data.Typeable.typeOf,
  Data.Typeable.typeOf1,
  Data.Typeable.typeOf2,
  Data.Typeable.typeOf3,
  Data.Typeable.typeOf4,
  Data.Typeable.typeOf5,
  Data.Typeable.typeOf6,
  Data.Typeable.typeOf7,
  Data.Typeable.typeRep,
  Data.Typeable.typeRepArgs,
  Data.Typeable.typeRepFingerprint,
  Data.Typeable.typeRepTyCon,
  Data.Typeable.Internal.rnfTyCon,
  Data.Typeable.Internal.tyConFingerprint,
  Data.Typeable.Internal.tyConModule,
  Data.Typeable.Internal.tyConName,
  Data.Typeable.Internal.tyConPackage,
  ConIndex,
  Constr,
  ConstrRep (AlgConstr, CharConstr, FloatConstr, IntConstr),
  Data (dataCast1, dataCast2, dataTypeOf, gfoldl, gmapM, gmapMo, gmapMp, gmapQ, gmapQi, gmapQl, gmapQr, gmapT, gunfold, toConstr),
  DataRep (AlgRep, CharRep, FloatRep, IntRep, NoRep),
  DataType,
  Fixity (Infix, Prefix),
  Data.Proxy.Proxy (Proxy),
  (Data.Type.Equality.:~:) (Refl),
  (Data.Type.Equality.:~~:) (HRefl),
  Data.Typeable.TypeRep,
  Data.Typeable.Internal.Typeable,
  GHC.Types.TyCon,
  ) where
type ConIndex = Int	-- ConIndex
data Constr = Constr {conrep :: ConstrRep, constring :: String, confields :: [String], confixity :: Fixity, datatype :: DataType}	-- Constr Constr conrep constring confields confixity datatype
data ConstrRep = AlgConstr ConIndex | IntConstr Integer | FloatConstr Rational | CharConstr Char	-- ConstrRep AlgConstr IntConstr FloatConstr CharConstr
class Data.Typeable.Internal.Typeable a => Data a where {gfoldl :: forall (c :: * -> *). (forall d b. Data d => c (d -> b) -> d -> c b) -> (forall g. g -> c g) -> a -> c a; gunfold :: forall (c :: * -> *). (forall b r. Data b => c (b -> r) -> c r) -> (forall r. r -> c r) -> Constr -> c a; toConstr :: a -> Constr; dataTypeOf :: a -> DataType; dataCast1 :: forall (t :: * -> *) (c :: * -> *). Data.Typeable.Internal.Typeable t => (forall d. Data d => c (t d)) -> Maybe (c a); dataCast2 :: forall (t :: * -> * -> *) (c :: * -> *). Data.Typeable.Internal.Typeable t => (forall d e. (Data d, Data e) => c (t d e)) -> Maybe (c a); gmapT :: (forall b. Data b => b -> b) -> a -> a; gmapQl :: forall r r'. (r -> r' -> r) -> r -> (forall d. Data d => d -> r') -> a -> r; gmapQr :: forall r r'. (r' -> r -> r) -> r -> (forall d. Data d => d -> r') -> a -> r; gmapQ :: forall u. (forall d. Data d => d -> u) -> a -> [u]; gmapQi :: forall u. Int -> (forall d. Data d => d -> u) -> a -> u; gmapM :: forall (m :: * -> *). Monad m => (forall d. Data d => d -> m d) -> a -> m a; gmapMp :: forall (m :: * -> *). GHC.Base.MonadPlus m => (forall d. Data d => d -> m d) -> a -> m a; gmapMo :: forall (m :: * -> *). GHC.Base.MonadPlus m => (forall d. Data d => d -> m d) -> a -> m a}	-- Data gfoldl gunfold toConstr dataTypeOf dataCast1 dataCast2 gmapT gmapQl gmapQr gmapQ gmapQi gmapM gmapMp gmapMo
data DataRep = AlgRep [Constr] | IntRep | FloatRep | CharRep | NoRep	-- DataRep AlgRep IntRep FloatRep CharRep NoRep
data DataType = DataType {tycon :: String, datarep :: DataRep}	-- DataType DataType tycon datarep
data Fixity = Prefix | Infix	-- Fixity Prefix Infix
type role Mp representational nominal; newtype Mp (m :: * -> *) x = Mp {unMp :: m (x, Bool)}	-- Mp Mp unMp
type Qi :: forall {k}. * -> k -> *; type role Qi representational phantom; data Qi q (a :: k) = Qi Int (Maybe q)	-- Qi Qi
type Qr :: forall {k}. * -> k -> *; type role Qr representational phantom; newtype Qr r (a :: k) = Qr {unQr :: r -> r}	-- Qr Qr unQr
constrFields :: Constr -> [String]
constrFixity :: Constr -> Fixity
constrIndex :: Constr -> ConIndex
constrRep :: Constr -> ConstrRep
constrType :: Constr -> DataType
dataTypeConstrs :: DataType -> [Constr]
dataTypeName :: DataType -> String
dataTypeRep :: DataType -> DataRep
fromConstr :: forall a. Data a => Constr -> a
fromConstrB :: forall a. Data a => (forall d. Data d => d) -> Constr -> a
fromConstrM :: forall (m :: * -> *) a. (Monad m, Data a) => (forall d. Data d => m d) -> Constr -> m a
indexConstr :: DataType -> ConIndex -> Constr
isAlgType :: DataType -> Bool
isNorepType :: DataType -> Bool
maxConstrIndex :: DataType -> ConIndex
mkCharConstr :: DataType -> Char -> Constr
mkCharType :: String -> DataType
mkConstr :: DataType -> String -> [String] -> Fixity -> Constr
mkDataType :: String -> [Constr] -> DataType
mkFloatType :: String -> DataType
mkIntType :: String -> DataType
mkIntegralConstr :: forall a. (Integral a, Show a) => DataType -> a -> Constr
mkNoRepType :: String -> DataType
mkRealConstr :: forall a. (Real a, Show a) => DataType -> a -> Constr
readConstr :: DataType -> String -> Maybe Constr
repConstr :: DataType -> ConstrRep -> Constr
showConstr :: Constr -> String
tyconModule :: String -> String
tyconUQname :: String -> String
instance Data ()	--; Data _
instance forall a b. (Data a, Data b) => Data (a, b)	--; Data _
instance forall a b c. (Data a, Data b, Data c) => Data (a, b, c)	--; Data _
instance forall a b c d. (Data a, Data b, Data c, Data d) => Data (a, b, c, d)	--; Data (,,,)
instance forall a b c d e. (Data a, Data b, Data c, Data d, Data e) => Data (a, b, c, d, e)	--; Data (,,,,)
instance forall a b c d e f. (Data a, Data b, Data c, Data d, Data e, Data f) => Data (a, b, c, d, e, f)	--; Data (,,,,,)
instance forall a b c d e f g. (Data a, Data b, Data c, Data d, Data e, Data f, Data g) => Data (a, b, c, d, e, f, g)	--; Data (,,,,,,)
instance forall (f :: * -> *) (g :: * -> *) p. (Data.Typeable.Internal.Typeable f, Data.Typeable.Internal.Typeable g, Data p, Data (f p), Data (g p)) => Data ((GHC.Generics.:*:) f g p)	--; Data :*:
instance forall (f :: * -> *) (g :: * -> *) p. (Data.Typeable.Internal.Typeable f, Data.Typeable.Internal.Typeable g, Data p, Data (f p), Data (g p)) => Data ((GHC.Generics.:+:) f g p)	--; Data :+:
instance forall (f :: * -> *) (g :: * -> *) p. (Data.Typeable.Internal.Typeable f, Data.Typeable.Internal.Typeable g, Data p, Data (f (g p))) => Data ((GHC.Generics.:.:) f g p)	--; Data :.:
instance forall a b. (a ~ b, Data a) => Data ((Data.Type.Equality.:~:) a b)	--; Data :~:
instance forall i j (a :: i) (b :: j). (Data.Typeable.Internal.Typeable i, Data.Typeable.Internal.Typeable j, Data.Typeable.Internal.Typeable a, Data.Typeable.Internal.Typeable b, (GHC.Types.~~) a b) => Data ((Data.Type.Equality.:~~:) a b)	--; Data :~~:
instance Data Data.Semigroup.Internal.All	--; Data All
instance forall (f :: * -> *) a. (Data (f a), Data a, Data.Typeable.Internal.Typeable f) => Data (Data.Semigroup.Internal.Alt f a)	--; Data Alt
instance Data Data.Semigroup.Internal.Any	--; Data Any
instance forall (f :: * -> *) a. (Data (f a), Data a, Data.Typeable.Internal.Typeable f) => Data (Data.Monoid.Ap f a)	--; Data Ap
instance forall a b. (Data a, Data b, GHC.Ix.Ix a) => Data (GHC.Arr.Array a b)	--; Data Array
instance Data GHC.Generics.Associativity	--; Data Associativity
instance Data Bool	--; Data Bool
instance Data Char	--; Data Char
instance forall a b. (GHC.Types.Coercible a b, Data a, Data b) => Data (Data.Type.Coercion.Coercion a b)	--; Data Coercion
instance forall k a (b :: k). (Data.Typeable.Internal.Typeable k, Data a, Data.Typeable.Internal.Typeable b) => Data (Data.Functor.Const.Const a b)	--; Data Const
instance Data GHC.Generics.DecidedStrictness	--; Data DecidedStrictness
instance Data Double	--; Data Double
instance forall a. Data a => Data (Data.Ord.Down a)	--; Data Down
instance forall a. Data a => Data (Data.Semigroup.Internal.Dual a)	--; Data Dual
instance forall a b. (Data a, Data b) => Data (Either a b)	--; Data Either
instance forall a. Data a => Data (Data.Monoid.First a)	--; Data First
instance Data GHC.Generics.Fixity	--; Data Fixity
instance Data Float	--; Data Float
instance forall a. Data a => Data (GHC.ForeignPtr.ForeignPtr a)	--; Data ForeignPtr
instance forall a. Data a => Data (Data.Functor.Identity.Identity a)	--; Data Identity
instance Data Int	--; Data Int
instance Data GHC.Int.Int16	--; Data Int16
instance Data GHC.Int.Int32	--; Data Int32
instance Data GHC.Int.Int64	--; Data Int64
instance Data GHC.Int.Int8	--; Data Int8
instance Data Foreign.Ptr.IntPtr	--; Data IntPtr
instance Data Integer	--; Data Integer
instance forall i p c. (Data.Typeable.Internal.Typeable i, Data p, Data c) => Data (GHC.Generics.K1 i c p)	--; Data K1
instance forall a. Data a => Data (Data.Monoid.Last a)	--; Data Last
instance forall p (f :: * -> *) (c :: GHC.Generics.Meta) i. (Data p, Data (f p), Data.Typeable.Internal.Typeable c, Data.Typeable.Internal.Typeable i, Data.Typeable.Internal.Typeable f) => Data (GHC.Generics.M1 i c f p)	--; Data M1
instance forall a. Data a => Data (Maybe a)	--; Data Maybe
instance Data GHC.Num.Natural.Natural	--; Data Natural
instance forall a. Data a => Data (GHC.Base.NonEmpty a)	--; Data NonEmpty
instance Data Ordering	--; Data Ordering
instance forall p. Data p => Data (GHC.Generics.Par1 p)	--; Data Par1
instance forall a. Data a => Data (Data.Semigroup.Internal.Product a)	--; Data Product
instance forall t. Data t => Data (Data.Proxy.Proxy t)	--; Data Proxy
instance forall a. Data a => Data (GHC.Ptr.Ptr a)	--; Data Ptr
instance forall a. (Data a, Integral a) => Data (GHC.Real.Ratio a)	--; Data Ratio
instance forall (f :: * -> *) p. (Data (f p), Data.Typeable.Internal.Typeable f, Data p) => Data (GHC.Generics.Rec1 f p)	--; Data Rec1
instance forall a. Data a => Data (GHC.Tuple.Solo a)	--; Data Solo
instance Data GHC.Generics.SourceStrictness	--; Data SourceStrictness
instance Data GHC.Generics.SourceUnpackedness	--; Data SourceUnpackedness
instance forall a. Data a => Data (Data.Semigroup.Internal.Sum a)	--; Data Sum
instance forall p. Data p => Data (GHC.Generics.U1 p)	--; Data U1
instance forall p. Data p => Data (GHC.Generics.V1 p)	--; Data V1
instance Data Data.Version.Version	--; Data Version
instance Data Word	--; Data Word
instance Data GHC.Word.Word16	--; Data Word16
instance Data GHC.Word.Word32	--; Data Word32
instance Data GHC.Word.Word64	--; Data Word64
instance Data GHC.Word.Word8	--; Data Word8
instance Data Foreign.Ptr.WordPtr	--; Data WordPtr
instance forall (a :: * -> * -> *) b c. (Data.Typeable.Internal.Typeable a, Data.Typeable.Internal.Typeable b, Data.Typeable.Internal.Typeable c, Data (a b c)) => Data (Control.Applicative.WrappedArrow a b c)	--; Data WrappedArrow
instance forall (m :: * -> *) a. (Data.Typeable.Internal.Typeable m, Data.Typeable.Internal.Typeable a, Data (m a)) => Data (Control.Applicative.WrappedMonad m a)	--; Data WrappedMonad
instance forall a. Data a => Data (Control.Applicative.ZipList a)	--; Data ZipList
instance forall a. Data a => Data [a]	--; Data _
instance Eq Constr	--; Eq Constr
instance Eq ConstrRep	--; Eq ConstrRep
instance Eq DataRep	--; Eq DataRep
instance Eq Fixity	--; Eq Fixity
instance Show Constr	--; Show Constr
instance Show ConstrRep	--; Show ConstrRep
instance Show DataRep	--; Show DataRep
instance Show DataType	--; Show DataType
instance Show Fixity	--; Show Fixity
