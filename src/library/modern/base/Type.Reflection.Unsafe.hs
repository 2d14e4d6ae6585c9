module Type.Reflection.Unsafe (
  Data.Typeable.Internal.mkTrCon,
  Data.Typeable.Internal.mkTyCon,
  Data.Typeable.Internal.someTypeRepFingerprint,
  Data.Typeable.Internal.tyConFingerprint,
  Data.Typeable.Internal.tyConKindArgs,
  Data.Typeable.Internal.tyConKindRep,
  Data.Typeable.Internal.typeRepFingerprint,
  mkTrApp,
  Data.Typeable.Internal.TypeRep,
  GHC.Types.KindRep (Data.Typeable.Internal.KindRepTypeLit, KindRepApp, KindRepFun, KindRepTYPE, KindRepTyConApp, KindRepTypeLitD, KindRepTypeLitS, KindRepVar),
  GHC.Types.TyCon,
  GHC.Types.TypeLitSort (TypeLitNat, TypeLitSymbol),
  ) where
mkTrApp :: forall k1 k2 (a :: k1 -> k2) (b :: k1). Data.Typeable.Internal.TypeRep a -> Data.Typeable.Internal.TypeRep b -> Data.Typeable.Internal.TypeRep (a b)
