module Data.Typeable.Internal (
  App,
  Con,
  Con',
  Fun,
  eqTypeRep,
  mkTrApp,
  mkTrAppChecked,
  mkTrCon,
  mkTrFun,
  mkTrType,
  mkTyCon,
  mkTyCon#,
  moduleName,
  modulePackage,
  rnfModule,
  rnfSomeTypeRep,
  rnfTyCon,
  rnfTypeRep,
  someTypeRep,
  someTypeRepFingerprint,
  someTypeRepTyCon,
  splitApps,
  tyConFingerprint,
  tyConKindArgs,
  tyConKindRep,
  tyConModule,
  tyConName,
  tyConPackage,
  typeNatTypeRep,
  typeOf,
  typeRep,
  typeRepFingerprint,
  typeRepKind,
  typeRepTyCon,
  typeSymbolTypeRep,
  withTypeable,
  SomeTypeRep (SomeTypeRep),
  TypeRep,
  Typeable (typeRep#),
  GHC.Fingerprint.Type.Fingerprint (Fingerprint),
  GHC.Types.KindRep (Data.Typeable.Internal.KindRepTypeLit, KindRepApp, KindRepFun, KindRepTYPE, KindRepTyConApp, KindRepTypeLitD, KindRepTypeLitS, KindRepVar),
  GHC.Types.Module,
  GHC.Types.TyCon,
  GHC.Types.TypeLitSort (TypeLitNat, TypeLitSymbol),
  ) where
type AppOrCon :: forall k. k -> *; type role AppOrCon nominal; data AppOrCon (a :: k) where {IsApp :: forall k k' (f :: k' -> k) (x :: k'). TypeRep f -> TypeRep x -> AppOrCon (f x); IsCon :: forall {k} (a :: k). ((IsApplication a :: GHC.Types.Symbol) ~ ("" :: GHC.Types.Symbol)) => GHC.Types.TyCon -> [SomeTypeRep] -> AppOrCon a}	-- AppOrCon IsApp IsCon
type Gift :: forall {k} (rep :: GHC.Types.RuntimeRep). k -> GHC.Prim.TYPE rep -> *; type role Gift nominal representational; newtype Gift (a :: k) (r :: GHC.Prim.TYPE rep) = Gift (Typeable a => r)	-- Gift Gift
type IsApplication :: forall k. k -> GHC.Types.Symbol; type family IsApplication (x :: k) :: GHC.Types.Symbol where {forall k1 k2 (_1 :: k1 -> k2) (_2 :: k1). IsApplication (_1 _2) = GHC.TypeLits.AppendSymbol (GHC.TypeLits.AppendSymbol (GHC.TypeLits.AppendSymbol "An error message about this unifying with \"\" " "means that you tried to match a TypeRep with Con or ") "Con' when the represented type was known to be an ") "application."; forall k (_1 :: k). IsApplication _1 = ""}	-- IsApplication
type role IsTYPE nominal; data IsTYPE a where {IsTYPE :: forall (r :: GHC.Types.RuntimeRep). TypeRep r -> IsTYPE (GHC.Prim.TYPE r)}	-- IsTYPE IsTYPE
type role SomeKindedTypeRep nominal; data SomeKindedTypeRep k where {SomeKindedTypeRep :: forall k (a :: k). TypeRep a -> SomeKindedTypeRep k}	-- SomeKindedTypeRep SomeKindedTypeRep
data SomeTypeRep where {SomeTypeRep :: forall k (a :: k). !(TypeRep a) -> SomeTypeRep}	-- SomeTypeRep SomeTypeRep
type TypeRep :: forall k. k -> *; type role TypeRep nominal; data TypeRep (a :: k) where {TrType :: TypeRep *; TrTyCon :: forall k (a :: k). {trTyConFingerprint :: !GHC.Fingerprint.Type.Fingerprint, trTyCon :: !GHC.Types.TyCon, trKindVars :: [SomeTypeRep], trTyConKind :: !(TypeRep k)} -> TypeRep a; TrApp :: forall k1 k (a1 :: k1 -> k) (b :: k1). {trAppFingerprint :: !GHC.Fingerprint.Type.Fingerprint, trAppFun :: !(TypeRep a1), trAppArg :: !(TypeRep b), trAppKind :: !(TypeRep k)} -> TypeRep (a1 b); TrFun :: forall (m :: GHC.Types.Multiplicity) (r1 :: GHC.Types.RuntimeRep) (r2 :: GHC.Types.RuntimeRep) (a1 :: GHC.Prim.TYPE r1) (b :: GHC.Prim.TYPE r2). {trFunFingerprint :: !GHC.Fingerprint.Type.Fingerprint, trFunMul :: !(TypeRep m), trFunArg :: !(TypeRep a1), trFunRes :: !(TypeRep b)} -> TypeRep (a1 -> b)}	-- TypeRep TrType TrTyCon trTyConFingerprint trTyCon trKindVars trTyConKind TrApp trAppFingerprint trAppFun trAppArg trAppKind TrFun trFunFingerprint trFunMul trFunArg trFunRes
type Typeable :: forall k. k -> Constraint; class Typeable (a :: k) where {typeRep# :: TypeRep a}	-- Typeable typeRep#
pattern App :: forall k2 (t :: k2). () => forall k1 (a :: k1 -> k2) (b :: k1). (t ~ (a b :: k2)) => TypeRep a -> TypeRep b -> TypeRep t	-- App
pattern Con :: forall k (a :: k). () => ((IsApplication a :: GHC.Types.Symbol) ~ ("" :: GHC.Types.Symbol)) => GHC.Types.TyCon -> TypeRep a; pattern Con x1 <- _	-- Con
pattern Con' :: forall k (a :: k). () => ((IsApplication a :: GHC.Types.Symbol) ~ ("" :: GHC.Types.Symbol)) => GHC.Types.TyCon -> [SomeTypeRep] -> TypeRep a; pattern Con' x1 x2 <- _	-- Con'
pattern Fun :: forall k (fun :: k). () => forall (r1 :: GHC.Types.RuntimeRep) (r2 :: GHC.Types.RuntimeRep) (arg :: GHC.Prim.TYPE r1) (res :: GHC.Prim.TYPE r2). (k ~ *, (GHC.Types.~~) fun (arg -> res)) => TypeRep arg -> TypeRep res -> TypeRep fun	-- Fun
pattern KindRepTypeLit :: GHC.Types.TypeLitSort -> String -> GHC.Types.KindRep	-- KindRepTypeLit
eqTypeRep :: forall k1 k2 (a :: k1) (b :: k2). TypeRep a -> TypeRep b -> Maybe ((Data.Type.Equality.:~~:) a b)
mkTrApp :: forall k1 k2 (a :: k1 -> k2) (b :: k1). TypeRep a -> TypeRep b -> TypeRep (a b)
mkTrAppChecked :: forall k1 k2 (a :: k1 -> k2) (b :: k1). TypeRep a -> TypeRep b -> TypeRep (a b)
mkTrCon :: forall k (a :: k). GHC.Types.TyCon -> [SomeTypeRep] -> TypeRep a
mkTrFun :: forall (m :: GHC.Types.Multiplicity) (r1 :: GHC.Types.RuntimeRep) (r2 :: GHC.Types.RuntimeRep) (a :: GHC.Prim.TYPE r1) (b :: GHC.Prim.TYPE r2). TypeRep m -> TypeRep a -> TypeRep b -> TypeRep (a -> b)
mkTrType :: TypeRep *
mkTyCon :: String -> String -> String -> Int -> GHC.Types.KindRep -> GHC.Types.TyCon
mkTyCon# :: GHC.Prim.Addr# -> GHC.Prim.Addr# -> GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Types.KindRep -> GHC.Types.TyCon
moduleName :: GHC.Types.Module -> String
modulePackage :: GHC.Types.Module -> String
rnfModule :: GHC.Types.Module -> ()
rnfSomeTypeRep :: SomeTypeRep -> ()
rnfTyCon :: GHC.Types.TyCon -> ()
rnfTypeRep :: forall {k} (a :: k). TypeRep a -> ()
someTypeRep :: forall {k} (proxy :: k -> *) (a :: k). Typeable a => proxy a -> SomeTypeRep
someTypeRepFingerprint :: SomeTypeRep -> GHC.Fingerprint.Type.Fingerprint
someTypeRepTyCon :: SomeTypeRep -> GHC.Types.TyCon
splitApps :: forall {k} (a :: k). TypeRep a -> (GHC.Types.TyCon, [SomeTypeRep])
tyConFingerprint :: GHC.Types.TyCon -> GHC.Fingerprint.Type.Fingerprint
tyConKindArgs :: GHC.Types.TyCon -> Int
tyConKindRep :: GHC.Types.TyCon -> GHC.Types.KindRep
tyConModule :: GHC.Types.TyCon -> String
tyConName :: GHC.Types.TyCon -> String
tyConPackage :: GHC.Types.TyCon -> String
typeNatTypeRep :: forall (a :: GHC.Types.Nat). GHC.TypeNats.KnownNat a => GHC.Prim.Proxy# a -> TypeRep a
typeOf :: forall a. Typeable a => a -> TypeRep a
typeRep :: forall {k} (a :: k). Typeable a => TypeRep a
typeRepFingerprint :: forall {k} (a :: k). TypeRep a -> GHC.Fingerprint.Type.Fingerprint
typeRepKind :: forall k (a :: k). TypeRep a -> TypeRep k
typeRepTyCon :: forall {k} (a :: k). TypeRep a -> GHC.Types.TyCon
typeSymbolTypeRep :: forall (a :: GHC.Types.Symbol). GHC.TypeLits.KnownSymbol a => GHC.Prim.Proxy# a -> TypeRep a
withTypeable :: forall k (a :: k) (rep :: GHC.Types.RuntimeRep) (r :: GHC.Prim.TYPE rep). TypeRep a -> (Typeable a => r) -> r
instance Eq SomeTypeRep	--; Eq SomeTypeRep
instance forall k (a :: k). Eq (TypeRep a)	--; Eq TypeRep
instance Ord SomeTypeRep	--; Ord SomeTypeRep
instance forall k (a :: k). Ord (TypeRep a)	--; Ord TypeRep
instance Show SomeTypeRep	--; Show SomeTypeRep
instance forall k (a :: k). Show (TypeRep a)	--; Show TypeRep
instance forall k. Data.Type.Equality.TestEquality @k (TypeRep @k)	--; TestEquality TypeRep
