{-# LANGUAGE KindSignatures, TypeOperators #-}
import Data.Kind (Type)

data Tag (f :: * -> *) = Tag
data Opaque :: Type -> Type
data (f :+: g) a = InL (f a) | InR (g a)

left x = InL (Just x)
-- > kind Tag
-- > kind Opaque
-- > kind '(:+:)'
