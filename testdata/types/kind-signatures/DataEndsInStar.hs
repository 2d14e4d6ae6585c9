{-# LANGUAGE KindSignatures #-}
module DataEndsInStar where
import Data.Kind

data Container :: Type -> Type
data Promise :: Type -> Constraint
