module Data.Dynamic (
  dynApp,
  dynApply,
  dynTypeRep,
  fromDyn,
  fromDynamic,
  toDyn,
  Dynamic (Dynamic),
  Data.Typeable.Internal.Typeable,
  ) where
data Dynamic where {Dynamic :: forall a. Data.Typeable.Internal.TypeRep a -> a -> Dynamic}	-- Dynamic Dynamic
dynApp :: Dynamic -> Dynamic -> Dynamic
dynApply :: Dynamic -> Dynamic -> Maybe Dynamic
dynTypeRep :: Dynamic -> Data.Typeable.Internal.SomeTypeRep
fromDyn :: forall a. Data.Typeable.Internal.Typeable a => Dynamic -> a -> a
fromDynamic :: forall a. Data.Typeable.Internal.Typeable a => Dynamic -> Maybe a
toDyn :: forall a. Data.Typeable.Internal.Typeable a => a -> Dynamic
instance GHC.Exception.Type.Exception Dynamic	--; Exception Dynamic
instance Show Dynamic	--; Show Dynamic
