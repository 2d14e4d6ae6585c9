{-# LANGUAGE AllowAmbiguousTypes, ConstraintKinds, DataKinds, DatatypeContexts #-}
{-# LANGUAGE DefaultSignatures, DeriveGeneric, DuplicateRecordFields, FlexibleContexts #-}
{-# LANGUAGE FlexibleInstances, FunctionalDependencies, GADTs, ImplicitParams, LinearTypes #-}
{-# LANGUAGE MagicHash, PatternSynonyms, PolyKinds, QuantifiedConstraints, RankNTypes #-}
{-# LANGUAGE RoleAnnotations, StandaloneKindSignatures, TypeApplications #-}
{-# LANGUAGE TypeFamilyDependencies, TypeOperators, UnboxedSums, UnboxedTuples #-}
{-# LANGUAGE UndecidableInstances #-}

-- One of each thing that an interface can hold.
module Sample (module Sample, T(.., Z), Symbol, First(getFirst), getLast, type (+)) where
import Data.Kind
import GHC.TypeLits
import GHC.Exts
import GHC.Generics (Generic)
import Data.Proxy
import Data.Monoid (First(..), Last(..))
import GHC.Stack
data T a = A !Int {-# UNPACK #-} !Int a | a :+ a | forall b. Show b => E b | R { x, (%%) :: !(Maybe a), y :: forall c. c -> c } | Int `I` Int
infixr 5 :+, `I`
data Eq a => D a = D {x :: a}
newtype N f a = N { un :: f a } deriving Generic
type role P nominal _
data P a b
data G :: Type -> Nat -> Type where
  G1 :: Int -> G Int 0
  G2 :: forall b a n. Eq a => { g :: a, h :: !b } -> G [a] (n+1)
  (:*) :: a -> a -> G a n
infixl 3 :*
data HL (l :: [k]) where { HN :: HL '[]; HC :: Proxy a -> HL r -> HL (a ': r) }
class (Eq a, Show b) => C a b | a -> b, b -> a where
  type F a (c :: k) :: Type
  type F a c = Int
  type Inj a = r | r -> a
  data DF a :: Type -> Type
  m, (<+>) :: a -> b
  default m :: Show b => a -> b
  m _ = undefined
  n :: forall c. Ord c => c -> a
instance {-# OVERLAPPING #-} C Int Bool where
  type F Int c = Proxy c
  type Inj Int = Bool
  data DF Int z = DA z | DB { db :: Int }
instance {-# INCOHERENT #-} (Eq a, Show a) => C [a] (String, a) where
  newtype DF [a] z = DN z
data family DG a
data instance DG [a] where { DG1 :: DG [Int]; DG2 :: a -> DG [a] }
type Cl :: k -> k
type family Cl (a :: k) :: k where
  Cl 'True = 'False
  Cl '(a, b) = '(a, b)
  Cl '[a, _] = '[a]
  Cl "x\"" = TypeError ('Text "a" ':<>: 'ShowType 1)
type family Op a :: Type -> Type
type instance Op () = (->) Int
type instance Op (a,b) = (,) a
type instance Op [a] = []
type family Em a where {}
type V :: forall k -> k -> Type
data V k a = V
type Cs a = (Eq a, Show a)
type Un = (() :: Constraint)
type a ~> b = forall x. a x -> b x
class Nul
class (forall a. Eq a => Eq (f a), a ~ Int) => Q f a
pattern Z :: T Int
pattern Z = 1 :+ 2
pattern U :: Num a => Show b => b -> T a
pattern U b <- E b
pattern Rec {ra, rb} = (ra, rb)
pattern a :& b = (a, b)
pattern Pv :: () => (a ~ Int) => G a 0
pattern Pv <- G1 _
f1 :: (HasCallStack, ?x :: Int) => (# Int, Int# #) -> (# Int | a #) -> (# #) -> (# a #) -> ()
f1 _ _ _ _ = ()
f2 a = Proxy
f3 :: forall r (a :: TYPE r) b. Coercible b Int => b -> a
f3 _ = undefined
f4 :: a %1 -> a
f4 a = a
