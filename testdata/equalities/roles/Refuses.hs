{-# LANGUAGE RoleAnnotations, TypeFamilies #-}
import Data.Coerce

newtype Age = Age Int

type role Sorted nominal
data Sorted a = Sorted [a]

type family Item a
data Stored a = Stored (Item a)

annotated :: Sorted Int -> Sorted Age
annotated = coerce

inferred :: Stored Int -> Stored Age
inferred = coerce

unlike :: Age -> Bool
unlike = coerce
