module Data.Typeable (
  cast,
  eqT,
  funResultTy,
  gcast,
  gcast1,
  gcast2,
  mkFunTy,
  rnfTypeRep,
  showsTypeRep,
  splitTyConApp,
  typeOf,
  typeOf1,
  typeOf2,
  typeOf3,
  typeOf4,
  typeOf5,
  typeOf6,
  typeOf7,
  typeRep,
  typeRepArgs,
  typeRepFingerprint,
  typeRepTyCon,
  Data.Typeable.Internal.rnfTyCon,
  Data.Typeable.Internal.tyConFingerprint,
  Data.Typeable.Internal.tyConModule,
  Data.Typeable.Internal.tyConName,
  Data.Typeable.Internal.tyConPackage,
  Data.Proxy.Proxy (Proxy),
  (Data.Type.Equality.:~:) (Refl),
  (Data.Type.Equality.:~~:) (HRefl),
  TypeRep,
  Data.Typeable.Internal.Typeable,
  GHC.Types.TyCon,
  ) where
type TypeRep = Data.Typeable.Internal.SomeTypeRep	-- TypeRep
cast :: forall a b. (Data.Typeable.Internal.Typeable a, Data.Typeable.Internal.Typeable b) => a -> Maybe b
eqT :: forall {k} (a :: k) (b :: k). (Data.Typeable.Internal.Typeable a, Data.Typeable.Internal.Typeable b) => Maybe ((Data.Type.Equality.:~:) a b)
funResultTy :: TypeRep -> TypeRep -> Maybe TypeRep
gcast :: forall {k} (a :: k) (b :: k) (c :: k -> *). (Data.Typeable.Internal.Typeable a, Data.Typeable.Internal.Typeable b) => c a -> Maybe (c b)
gcast1 :: forall {k1} {k2} (c :: k1 -> *) (t :: k2 -> k1) (t' :: k2 -> k1) (a :: k2). (Data.Typeable.Internal.Typeable t, Data.Typeable.Internal.Typeable t') => c (t a) -> Maybe (c (t' a))
gcast2 :: forall {k1} {k2} {k3} (c :: k1 -> *) (t :: k2 -> k3 -> k1) (t' :: k2 -> k3 -> k1) (a :: k2) (b :: k3). (Data.Typeable.Internal.Typeable t, Data.Typeable.Internal.Typeable t') => c (t a b) -> Maybe (c (t' a b))
mkFunTy :: TypeRep -> TypeRep -> TypeRep
rnfTypeRep :: TypeRep -> ()
showsTypeRep :: TypeRep -> ShowS
splitTyConApp :: TypeRep -> (GHC.Types.TyCon, [TypeRep])
typeOf :: forall a. Data.Typeable.Internal.Typeable a => a -> TypeRep
typeOf1 :: forall (t :: * -> *) a. Data.Typeable.Internal.Typeable t => t a -> TypeRep
typeOf2 :: forall (t :: * -> * -> *) a b. Data.Typeable.Internal.Typeable t => t a b -> TypeRep
typeOf3 :: forall (t :: * -> * -> * -> *) a b c. Data.Typeable.Internal.Typeable t => t a b c -> TypeRep
typeOf4 :: forall (t :: * -> * -> * -> * -> *) a b c d. Data.Typeable.Internal.Typeable t => t a b c d -> TypeRep
typeOf5 :: forall (t :: * -> * -> * -> * -> * -> *) a b c d e. Data.Typeable.Internal.Typeable t => t a b c d e -> TypeRep
typeOf6 :: forall (t :: * -> * -> * -> * -> * -> * -> *) a b c d e f. Data.Typeable.Internal.Typeable t => t a b c d e f -> TypeRep
typeOf7 :: forall (t :: * -> * -> * -> * -> * -> * -> * -> *) a b c d e f g. Data.Typeable.Internal.Typeable t => t a b c d e f g -> TypeRep
typeRep :: forall {k} (proxy :: k -> *) (a :: k). Data.Typeable.Internal.Typeable a => proxy a -> TypeRep
typeRepArgs :: TypeRep -> [TypeRep]
typeRepFingerprint :: TypeRep -> GHC.Fingerprint.Type.Fingerprint
typeRepTyCon :: TypeRep -> GHC.Types.TyCon
