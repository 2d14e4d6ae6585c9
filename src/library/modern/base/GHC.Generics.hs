module GHC.Generics (
  prec,
  (:*:) ((:*:)),
  (:+:) (L1, R1),
  (:.:) (Comp1, unComp1),
  Associativity (LeftAssociative, NotAssociative, RightAssociative),
  C,
  C1,
  Constructor (conFixity, conIsRecord, conName),
  D,
  D1,
  Datatype (datatypeName, isNewtype, moduleName, packageName),
  DecidedStrictness (DecidedLazy, DecidedStrict, DecidedUnpack),
  Fixity (Infix, Prefix),
  FixityI (InfixI, PrefixI),
  Generic (Rep, from, to),
  Generic1 (Rep1, from1, to1),
  K1 (K1, unK1),
  M1 (M1, unM1),
  Meta (MetaCons, MetaData, MetaSel),
  Par1 (Par1, unPar1),
  R,
  Rec0,
  Rec1 (Rec1, unRec1),
  S,
  S1,
  Selector (selDecidedStrictness, selName, selSourceStrictness, selSourceUnpackedness),
  SourceStrictness (NoSourceStrictness, SourceLazy, SourceStrict),
  SourceUnpackedness (NoSourceUnpackedness, SourceNoUnpack, SourceUnpack),
  U1 (U1),
  UAddr,
  UChar,
  UDouble,
  UFloat,
  UInt,
  URec (UAddr, UChar, UDouble, UFloat, UInt, UWord, uAddr#, uChar#, uDouble#, uFloat#, uInt#, uWord#),
  UWord,
  V1,
  ) where
infixr 6 :*:; type (:*:) :: forall k. (k -> *) -> (k -> *) -> k -> *; type role (:*:) representational representational nominal; data (:*:) (f :: k -> *) (g :: k -> *) (p :: k) = (:*:) (f p) (g p)	-- :*: :*:
infixr 5 :+:; type (:+:) :: forall k. (k -> *) -> (k -> *) -> k -> *; type role (:+:) representational representational nominal; data (:+:) (f :: k -> *) (g :: k -> *) (p :: k) = L1 (f p) | R1 (g p)	-- :+: L1 R1
infixr 7 :.:; type (:.:) :: forall k2 k1. (k2 -> *) -> (k1 -> k2) -> k1 -> *; type role (:.:) representational nominal nominal; newtype (:.:) (f :: k2 -> *) (g :: k1 -> k2) (p :: k1) = Comp1 {unComp1 :: f (g p)}	-- :.: Comp1 unComp1
data Associativity = LeftAssociative | RightAssociative | NotAssociative	-- Associativity LeftAssociative RightAssociative NotAssociative
data C	-- C
type C1 :: forall {k}. Meta -> (k -> *) -> k -> *; type C1 = (M1 C :: Meta -> (k -> *) -> k -> *)	-- C1
type Constructor :: forall {k}. k -> Constraint; class Constructor (c :: k) where {conName :: forall k1 (t :: k -> (k1 -> *) -> k1 -> *) (f :: k1 -> *) (a :: k1). t c f a -> [Char]; conFixity :: forall k1 (t :: k -> (k1 -> *) -> k1 -> *) (f :: k1 -> *) (a :: k1). t c f a -> Fixity; conIsRecord :: forall k1 (t :: k -> (k1 -> *) -> k1 -> *) (f :: k1 -> *) (a :: k1). t c f a -> Bool}	-- Constructor conName conFixity conIsRecord
data D	-- D
type D1 :: forall {k}. Meta -> (k -> *) -> k -> *; type D1 = (M1 D :: Meta -> (k -> *) -> k -> *)	-- D1
type Datatype :: forall {k}. k -> Constraint; class Datatype (d :: k) where {datatypeName :: forall k1 (t :: k -> (k1 -> *) -> k1 -> *) (f :: k1 -> *) (a :: k1). t d f a -> [Char]; moduleName :: forall k1 (t :: k -> (k1 -> *) -> k1 -> *) (f :: k1 -> *) (a :: k1). t d f a -> [Char]; packageName :: forall k1 (t :: k -> (k1 -> *) -> k1 -> *) (f :: k1 -> *) (a :: k1). t d f a -> [Char]; isNewtype :: forall k1 (t :: k -> (k1 -> *) -> k1 -> *) (f :: k1 -> *) (a :: k1). t d f a -> Bool}	-- Datatype datatypeName moduleName packageName isNewtype
data DecidedStrictness = DecidedLazy | DecidedStrict | DecidedUnpack	-- DecidedStrictness DecidedLazy DecidedStrict DecidedUnpack
data Fixity = Prefix | Infix Associativity Int	-- Fixity Prefix Infix
data FixityI = PrefixI | InfixI Associativity GHC.Types.Nat	-- FixityI PrefixI InfixI
class Generic a where {type family Rep a :: * -> *; from :: forall x. a -> Rep a x; to :: forall x. Rep a x -> a}	-- Generic (Rep) from to
type Generic1 :: forall k. (k -> *) -> Constraint; class Generic1 (f :: k -> *) where {type family Rep1 (f :: k -> *) :: k -> *; from1 :: forall (a :: k). f a -> Rep1 f a; to1 :: forall (a :: k). Rep1 f a -> f a}	-- Generic1 (Rep1) from1 to1
type K1 :: forall k. * -> * -> k -> *; type role K1 phantom representational phantom; newtype K1 i c (p :: k) = K1 {unK1 :: c}	-- K1 K1 unK1
type M1 :: forall k. * -> Meta -> (k -> *) -> k -> *; type role M1 phantom phantom representational nominal; newtype M1 i (c :: Meta) (f :: k -> *) (p :: k) = M1 {unM1 :: f p}	-- M1 M1 unM1
data Meta = MetaData GHC.Types.Symbol GHC.Types.Symbol GHC.Types.Symbol Bool | MetaCons GHC.Types.Symbol FixityI Bool | MetaSel (Maybe GHC.Types.Symbol) SourceUnpackedness SourceStrictness DecidedStrictness	-- Meta MetaData MetaCons MetaSel
type role Par1 representational; newtype Par1 p = Par1 {unPar1 :: p}	-- Par1 Par1 unPar1
data R	-- R
type Rec0 :: forall {k}. * -> k -> *; type Rec0 = (K1 R :: * -> k -> *)	-- Rec0
type Rec1 :: forall k. (k -> *) -> k -> *; type role Rec1 representational nominal; newtype Rec1 (f :: k -> *) (p :: k) = Rec1 {unRec1 :: f p}	-- Rec1 Rec1 unRec1
data S	-- S
type S1 :: forall {k}. Meta -> (k -> *) -> k -> *; type S1 = (M1 S :: Meta -> (k -> *) -> k -> *)	-- S1
type Selector :: forall {k}. k -> Constraint; class Selector (s :: k) where {selName :: forall k1 (t :: k -> (k1 -> *) -> k1 -> *) (f :: k1 -> *) (a :: k1). t s f a -> [Char]; selSourceUnpackedness :: forall k1 (t :: k -> (k1 -> *) -> k1 -> *) (f :: k1 -> *) (a :: k1). t s f a -> SourceUnpackedness; selSourceStrictness :: forall k1 (t :: k -> (k1 -> *) -> k1 -> *) (f :: k1 -> *) (a :: k1). t s f a -> SourceStrictness; selDecidedStrictness :: forall k1 (t :: k -> (k1 -> *) -> k1 -> *) (f :: k1 -> *) (a :: k1). t s f a -> DecidedStrictness}	-- Selector selName selSourceUnpackedness selSourceStrictness selDecidedStrictness
type Sing :: forall k. k -> *; data family Sing (a :: k)	-- Sing
type SingI :: forall k. k -> Constraint; class SingI (a :: k) where {sing :: Sing a}	-- SingI sing
class SingKind k where {type family DemoteRep k; fromSing :: forall (a :: k). Sing a -> DemoteRep k}	-- SingKind (DemoteRep) fromSing
data SourceStrictness = NoSourceStrictness | SourceLazy | SourceStrict	-- SourceStrictness NoSourceStrictness SourceLazy SourceStrict
data SourceUnpackedness = NoSourceUnpackedness | SourceNoUnpack | SourceUnpack	-- SourceUnpackedness NoSourceUnpackedness SourceNoUnpack SourceUnpack
type U1 :: forall k. k -> *; type role U1 phantom; data U1 (p :: k) = U1	-- U1 U1
type UAddr :: forall {k}. k -> *; type UAddr = (URec (GHC.Ptr.Ptr ()) :: k -> *)	-- UAddr
type UChar :: forall {k}. k -> *; type UChar = (URec Char :: k -> *)	-- UChar
type UDouble :: forall {k}. k -> *; type UDouble = (URec Double :: k -> *)	-- UDouble
type UFloat :: forall {k}. k -> *; type UFloat = (URec Float :: k -> *)	-- UFloat
type UInt :: forall {k}. k -> *; type UInt = (URec Int :: k -> *)	-- UInt
type URec :: forall k. * -> k -> *; data family URec a (p :: k)	-- URec
type UWord :: forall {k}. k -> *; type UWord = (URec Word :: k -> *)	-- UWord
type V1 :: forall k. k -> *; type role V1 phantom; data V1 (p :: k)	-- V1
prec :: Fixity -> Int
instance forall (f :: * -> *) (g :: * -> *). (GHC.Base.Alternative f, GHC.Base.Alternative g) => GHC.Base.Alternative ((GHC.Generics.:*:) f g)	--; Alternative :*:
instance forall (f :: * -> *) (g :: * -> *). (GHC.Base.Alternative f, Applicative g) => GHC.Base.Alternative ((GHC.Generics.:.:) f g)	--; Alternative :.:
instance forall (f :: * -> *) i (c :: Meta). GHC.Base.Alternative f => GHC.Base.Alternative (M1 i c f)	--; Alternative M1
instance forall (f :: * -> *). GHC.Base.Alternative f => GHC.Base.Alternative (Rec1 f)	--; Alternative Rec1
instance GHC.Base.Alternative U1	--; Alternative U1
instance forall (f :: * -> *) (g :: * -> *). (Applicative f, Applicative g) => Applicative ((GHC.Generics.:*:) f g)	--; Applicative :*:
instance forall (f :: * -> *) (g :: * -> *). (Applicative f, Applicative g) => Applicative ((GHC.Generics.:.:) f g)	--; Applicative :.:
instance forall c i. Monoid c => Applicative (K1 i c)	--; Applicative K1
instance forall (f :: * -> *) i (c :: Meta). Applicative f => Applicative (M1 i c f)	--; Applicative M1
instance Applicative Par1	--; Applicative Par1
instance forall (f :: * -> *). Applicative f => Applicative (Rec1 f)	--; Applicative Rec1
instance Applicative U1	--; Applicative U1
instance Bounded Associativity	--; Bounded Associativity
instance Bounded DecidedStrictness	--; Bounded DecidedStrictness
instance Bounded SourceStrictness	--; Bounded SourceStrictness
instance Bounded SourceUnpackedness	--; Bounded SourceUnpackedness
instance forall (n :: GHC.Types.Symbol) (f :: FixityI) (r :: Bool). (GHC.TypeLits.KnownSymbol n, SingI f, SingI r) => Constructor @Meta ('GHC.Generics.MetaCons n f r)	--; Constructor _
instance forall (n :: GHC.Types.Symbol) (m :: GHC.Types.Symbol) (p :: GHC.Types.Symbol) (nt :: Bool). (GHC.TypeLits.KnownSymbol n, GHC.TypeLits.KnownSymbol m, GHC.TypeLits.KnownSymbol p, SingI nt) => Datatype @Meta ('GHC.Generics.MetaData n m p nt)	--; Datatype _
instance Enum Associativity	--; Enum Associativity
instance Enum DecidedStrictness	--; Enum DecidedStrictness
instance Enum SourceStrictness	--; Enum SourceStrictness
instance Enum SourceUnpackedness	--; Enum SourceUnpackedness
instance forall k (f :: k -> *) (g :: k -> *) (p :: k). (Eq (f p), Eq (g p)) => Eq ((GHC.Generics.:*:) f g p)	--; Eq :*:
instance forall k (f :: k -> *) (g :: k -> *) (p :: k). (Eq (f p), Eq (g p)) => Eq ((GHC.Generics.:+:) f g p)	--; Eq :+:
instance forall k2 (f :: k2 -> *) k1 (g :: k1 -> k2) (p :: k1). Eq (f (g p)) => Eq ((GHC.Generics.:.:) f g p)	--; Eq :.:
instance Eq Associativity	--; Eq Associativity
instance Eq DecidedStrictness	--; Eq DecidedStrictness
instance Eq Fixity	--; Eq Fixity
instance forall i c k (p :: k). Eq c => Eq (K1 i c p)	--; Eq K1
instance forall i (c :: Meta) k (f :: k -> *) (p :: k). Eq (f p) => Eq (M1 i c f p)	--; Eq M1
instance forall p. Eq p => Eq (Par1 p)	--; Eq Par1
instance forall k (f :: k -> *) (p :: k). Eq (f p) => Eq (Rec1 f p)	--; Eq Rec1
instance Eq SourceStrictness	--; Eq SourceStrictness
instance Eq SourceUnpackedness	--; Eq SourceUnpackedness
instance forall k (p :: k). Eq (U1 p)	--; Eq U1
instance forall k (p :: k). Eq (URec Word p)	--; Eq URec
instance forall k (p :: k). Eq (URec Int p)	--; Eq URec
instance forall k (p :: k). Eq (URec Float p)	--; Eq URec
instance forall k (p :: k). Eq (URec Double p)	--; Eq URec
instance forall k (p :: k). Eq (URec Char p)	--; Eq URec
instance forall k (p :: k). Eq (URec (GHC.Ptr.Ptr ()) p)	--; Eq URec
instance forall k (p :: k). Eq (V1 p)	--; Eq V1
instance forall (f :: * -> *) (g :: * -> *). (Functor f, Functor g) => Functor ((GHC.Generics.:*:) f g)	--; Functor :*:
instance forall (f :: * -> *) (g :: * -> *). (Functor f, Functor g) => Functor ((GHC.Generics.:+:) f g)	--; Functor :+:
instance forall (f :: * -> *) (g :: * -> *). (Functor f, Functor g) => Functor ((GHC.Generics.:.:) f g)	--; Functor :.:
instance forall i c. Functor (K1 i c)	--; Functor K1
instance forall i (c :: Meta) (f :: * -> *). Functor f => Functor (M1 i c f)	--; Functor M1
instance Functor Par1	--; Functor Par1
instance forall (f :: * -> *). Functor f => Functor (Rec1 f)	--; Functor Rec1
instance Functor U1	--; Functor U1
instance Functor (URec Word)	--; Functor URec
instance Functor (URec Int)	--; Functor URec
instance Functor (URec Float)	--; Functor URec
instance Functor (URec Double)	--; Functor URec
instance Functor (URec Char)	--; Functor URec
instance Functor (URec (GHC.Ptr.Ptr ()))	--; Functor URec
instance Functor V1	--; Functor V1
instance Generic ()	--; Generic _
instance forall a b. Generic (a, b)	--; Generic _
instance forall a b c. Generic (a, b, c)	--; Generic _
instance forall a b c d. Generic (a, b, c, d)	--; Generic (,,,)
instance forall a b c d e. Generic (a, b, c, d, e)	--; Generic (,,,,)
instance forall a b c d e f. Generic (a, b, c, d, e, f)	--; Generic (,,,,,)
instance forall a b c d e f g. Generic (a, b, c, d, e, f, g)	--; Generic (,,,,,,)
instance forall a. Generic1 ((,) a)	--; Generic1 _
instance forall a b. Generic1 ((,,) a b)	--; Generic1 _
instance forall a b c. Generic1 ((,,,) a b c)	--; Generic1 (,,,)
instance forall a b c d. Generic1 ((,,,,) a b c d)	--; Generic1 (,,,,)
instance forall a b c d e. Generic1 ((,,,,,) a b c d e)	--; Generic1 (,,,,,)
instance forall a b c d e f. Generic1 ((,,,,,,) a b c d e f)	--; Generic1 (,,,,,,)
instance Generic1 Data.Ord.Down	--; Generic1 Down
instance forall a. Generic1 (Either a)	--; Generic1 Either
instance Generic1 Maybe	--; Generic1 Maybe
instance Generic1 GHC.Base.NonEmpty	--; Generic1 NonEmpty
instance Generic1 Par1	--; Generic1 Par1
instance Generic1 GHC.Tuple.Solo	--; Generic1 Solo
instance Generic1 []	--; Generic1 _
instance forall k (f :: k -> *) (g :: k -> *). Generic1 ((GHC.Generics.:*:) f g)	--; Generic1 :*:
instance forall k (f :: k -> *) (g :: k -> *). Generic1 ((GHC.Generics.:+:) f g)	--; Generic1 :+:
instance forall (f :: * -> *) k (g :: k -> *). Functor f => Generic1 ((GHC.Generics.:.:) f g)	--; Generic1 :.:
instance forall k i c. Generic1 @k (K1 @k i c)	--; Generic1 K1
instance forall i (c :: Meta) k (f :: k -> *). Generic1 (M1 i c f)	--; Generic1 M1
instance forall k. Generic1 @k (Data.Proxy.Proxy @k)	--; Generic1 Proxy
instance forall k (f :: k -> *). Generic1 (Rec1 f)	--; Generic1 Rec1
instance forall k. Generic1 @k (U1 @k)	--; Generic1 U1
instance forall k. Generic1 @k (URec @k Word)	--; Generic1 URec
instance forall k. Generic1 @k (URec @k Int)	--; Generic1 URec
instance forall k. Generic1 @k (URec @k Float)	--; Generic1 URec
instance forall k. Generic1 @k (URec @k Double)	--; Generic1 URec
instance forall k. Generic1 @k (URec @k Char)	--; Generic1 URec
instance forall k. Generic1 @k (URec @k (GHC.Ptr.Ptr ()))	--; Generic1 URec
instance forall k. Generic1 @k (V1 @k)	--; Generic1 V1
instance forall k (f :: k -> *) (g :: k -> *) (p :: k). Generic ((GHC.Generics.:*:) f g p)	--; Generic :*:
instance forall k (f :: k -> *) (g :: k -> *) (p :: k). Generic ((GHC.Generics.:+:) f g p)	--; Generic :+:
instance forall k2 (f :: k2 -> *) k1 (g :: k1 -> k2) (p :: k1). Generic ((GHC.Generics.:.:) f g p)	--; Generic :.:
instance Generic Associativity	--; Generic Associativity
instance Generic Bool	--; Generic Bool
instance Generic DecidedStrictness	--; Generic DecidedStrictness
instance forall a. Generic (Data.Ord.Down a)	--; Generic Down
instance forall a b. Generic (Either a b)	--; Generic Either
instance Generic GHC.Fingerprint.Type.Fingerprint	--; Generic Fingerprint
instance Generic Fixity	--; Generic Fixity
instance Generic GHC.Unicode.GeneralCategory	--; Generic GeneralCategory
instance forall i c k (p :: k). Generic (K1 i c p)	--; Generic K1
instance forall i (c :: Meta) k (f :: k -> *) (p :: k). Generic (M1 i c f p)	--; Generic M1
instance forall a. Generic (Maybe a)	--; Generic Maybe
instance forall a. Generic (GHC.Base.NonEmpty a)	--; Generic NonEmpty
instance Generic Ordering	--; Generic Ordering
instance forall p. Generic (Par1 p)	--; Generic Par1
instance forall k (t :: k). Generic (Data.Proxy.Proxy t)	--; Generic Proxy
instance forall k (f :: k -> *) (p :: k). Generic (Rec1 f p)	--; Generic Rec1
instance forall a. Generic (GHC.Tuple.Solo a)	--; Generic Solo
instance Generic SourceStrictness	--; Generic SourceStrictness
instance Generic SourceUnpackedness	--; Generic SourceUnpackedness
instance Generic GHC.Stack.Types.SrcLoc	--; Generic SrcLoc
instance forall k (p :: k). Generic (U1 p)	--; Generic U1
instance forall k (p :: k). Generic (URec Word p)	--; Generic URec
instance forall k (p :: k). Generic (URec Int p)	--; Generic URec
instance forall k (p :: k). Generic (URec Float p)	--; Generic URec
instance forall k (p :: k). Generic (URec Double p)	--; Generic URec
instance forall k (p :: k). Generic (URec Char p)	--; Generic URec
instance forall k (p :: k). Generic (URec (GHC.Ptr.Ptr ()) p)	--; Generic URec
instance forall k (p :: k). Generic (V1 p)	--; Generic V1
instance forall a. Generic [a]	--; Generic _
instance GHC.Ix.Ix Associativity	--; Ix Associativity
instance GHC.Ix.Ix DecidedStrictness	--; Ix DecidedStrictness
instance GHC.Ix.Ix SourceStrictness	--; Ix SourceStrictness
instance GHC.Ix.Ix SourceUnpackedness	--; Ix SourceUnpackedness
instance forall (f :: * -> *) (g :: * -> *). (Monad f, Monad g) => Monad ((GHC.Generics.:*:) f g)	--; Monad :*:
instance forall (f :: * -> *) i (c :: Meta). Monad f => Monad (M1 i c f)	--; Monad M1
instance Monad Par1	--; Monad Par1
instance forall (f :: * -> *) (g :: * -> *). (GHC.Base.MonadPlus f, GHC.Base.MonadPlus g) => GHC.Base.MonadPlus ((GHC.Generics.:*:) f g)	--; MonadPlus :*:
instance forall (f :: * -> *) i (c :: Meta). GHC.Base.MonadPlus f => GHC.Base.MonadPlus (M1 i c f)	--; MonadPlus M1
instance forall (f :: * -> *). GHC.Base.MonadPlus f => GHC.Base.MonadPlus (Rec1 f)	--; MonadPlus Rec1
instance GHC.Base.MonadPlus U1	--; MonadPlus U1
instance forall (f :: * -> *). Monad f => Monad (Rec1 f)	--; Monad Rec1
instance Monad U1	--; Monad U1
instance forall k (f :: k -> *) (p :: k) (g :: k -> *). (Monoid (f p), Monoid (g p)) => Monoid ((GHC.Generics.:*:) f g p)	--; Monoid :*:
instance forall k2 k1 (f :: k2 -> *) (g :: k1 -> k2) (p :: k1). Monoid (f (g p)) => Monoid ((GHC.Generics.:.:) f g p)	--; Monoid :.:
instance forall k c i (p :: k). Monoid c => Monoid (K1 i c p)	--; Monoid K1
instance forall k (f :: k -> *) (p :: k) i (c :: Meta). Monoid (f p) => Monoid (M1 i c f p)	--; Monoid M1
instance forall p. Monoid p => Monoid (Par1 p)	--; Monoid Par1
instance forall k (f :: k -> *) (p :: k). Monoid (f p) => Monoid (Rec1 f p)	--; Monoid Rec1
instance forall k (p :: k). Monoid (U1 p)	--; Monoid U1
instance forall k (f :: k -> *) (g :: k -> *) (p :: k). (Ord (f p), Ord (g p)) => Ord ((GHC.Generics.:*:) f g p)	--; Ord :*:
instance forall k (f :: k -> *) (g :: k -> *) (p :: k). (Ord (f p), Ord (g p)) => Ord ((GHC.Generics.:+:) f g p)	--; Ord :+:
instance forall k2 (f :: k2 -> *) k1 (g :: k1 -> k2) (p :: k1). Ord (f (g p)) => Ord ((GHC.Generics.:.:) f g p)	--; Ord :.:
instance Ord Associativity	--; Ord Associativity
instance Ord DecidedStrictness	--; Ord DecidedStrictness
instance Ord Fixity	--; Ord Fixity
instance forall i c k (p :: k). Ord c => Ord (K1 i c p)	--; Ord K1
instance forall i (c :: Meta) k (f :: k -> *) (p :: k). Ord (f p) => Ord (M1 i c f p)	--; Ord M1
instance forall p. Ord p => Ord (Par1 p)	--; Ord Par1
instance forall k (f :: k -> *) (p :: k). Ord (f p) => Ord (Rec1 f p)	--; Ord Rec1
instance Ord SourceStrictness	--; Ord SourceStrictness
instance Ord SourceUnpackedness	--; Ord SourceUnpackedness
instance forall k (p :: k). Ord (U1 p)	--; Ord U1
instance forall k (p :: k). Ord (URec Word p)	--; Ord URec
instance forall k (p :: k). Ord (URec Int p)	--; Ord URec
instance forall k (p :: k). Ord (URec Float p)	--; Ord URec
instance forall k (p :: k). Ord (URec Double p)	--; Ord URec
instance forall k (p :: k). Ord (URec Char p)	--; Ord URec
instance forall k (p :: k). Ord (URec (GHC.Ptr.Ptr ()) p)	--; Ord URec
instance forall k (p :: k). Ord (V1 p)	--; Ord V1
instance forall k (f :: k -> *) (g :: k -> *) (p :: k). (Read (f p), Read (g p)) => Read ((GHC.Generics.:*:) f g p)	--; Read :*:
instance forall k (f :: k -> *) (g :: k -> *) (p :: k). (Read (f p), Read (g p)) => Read ((GHC.Generics.:+:) f g p)	--; Read :+:
instance forall k2 (f :: k2 -> *) k1 (g :: k1 -> k2) (p :: k1). Read (f (g p)) => Read ((GHC.Generics.:.:) f g p)	--; Read :.:
instance Read Associativity	--; Read Associativity
instance Read DecidedStrictness	--; Read DecidedStrictness
instance Read Fixity	--; Read Fixity
instance forall i c k (p :: k). Read c => Read (K1 i c p)	--; Read K1
instance forall i (c :: Meta) k (f :: k -> *) (p :: k). Read (f p) => Read (M1 i c f p)	--; Read M1
instance forall p. Read p => Read (Par1 p)	--; Read Par1
instance forall k (f :: k -> *) (p :: k). Read (f p) => Read (Rec1 f p)	--; Read Rec1
instance Read SourceStrictness	--; Read SourceStrictness
instance Read SourceUnpackedness	--; Read SourceUnpackedness
instance forall k (p :: k). Read (U1 p)	--; Read U1
instance forall k (p :: k). Read (V1 p)	--; Read V1
instance forall (mn :: Maybe GHC.Types.Symbol) (su :: SourceUnpackedness) (ss :: SourceStrictness) (ds :: DecidedStrictness). (SingI mn, SingI su, SingI ss, SingI ds) => Selector @Meta ('GHC.Generics.MetaSel mn su ss ds)	--; Selector _
instance forall k (f :: k -> *) (p :: k) (g :: k -> *). (Semigroup (f p), Semigroup (g p)) => Semigroup ((GHC.Generics.:*:) f g p)	--; Semigroup :*:
instance forall k2 k1 (f :: k2 -> *) (g :: k1 -> k2) (p :: k1). Semigroup (f (g p)) => Semigroup ((GHC.Generics.:.:) f g p)	--; Semigroup :.:
instance forall k c i (p :: k). Semigroup c => Semigroup (K1 i c p)	--; Semigroup K1
instance forall k (f :: k -> *) (p :: k) i (c :: Meta). Semigroup (f p) => Semigroup (M1 i c f p)	--; Semigroup M1
instance forall p. Semigroup p => Semigroup (Par1 p)	--; Semigroup Par1
instance forall k (f :: k -> *) (p :: k). Semigroup (f p) => Semigroup (Rec1 f p)	--; Semigroup Rec1
instance forall k (p :: k). Semigroup (U1 p)	--; Semigroup U1
instance forall k (p :: k). Semigroup (V1 p)	--; Semigroup V1
instance forall k (f :: k -> *) (g :: k -> *) (p :: k). (Show (f p), Show (g p)) => Show ((GHC.Generics.:*:) f g p)	--; Show :*:
instance forall k (f :: k -> *) (g :: k -> *) (p :: k). (Show (f p), Show (g p)) => Show ((GHC.Generics.:+:) f g p)	--; Show :+:
instance forall k2 (f :: k2 -> *) k1 (g :: k1 -> k2) (p :: k1). Show (f (g p)) => Show ((GHC.Generics.:.:) f g p)	--; Show :.:
instance Show Associativity	--; Show Associativity
instance Show DecidedStrictness	--; Show DecidedStrictness
instance Show Fixity	--; Show Fixity
instance forall i c k (p :: k). Show c => Show (K1 i c p)	--; Show K1
instance forall i (c :: Meta) k (f :: k -> *) (p :: k). Show (f p) => Show (M1 i c f p)	--; Show M1
instance forall p. Show p => Show (Par1 p)	--; Show Par1
instance forall k (f :: k -> *) (p :: k). Show (f p) => Show (Rec1 f p)	--; Show Rec1
instance Show SourceStrictness	--; Show SourceStrictness
instance Show SourceUnpackedness	--; Show SourceUnpackedness
instance forall k (p :: k). Show (U1 p)	--; Show U1
instance forall k (p :: k). Show (URec Word p)	--; Show URec
instance forall k (p :: k). Show (URec Int p)	--; Show URec
instance forall k (p :: k). Show (URec Float p)	--; Show URec
instance forall k (p :: k). Show (URec Double p)	--; Show URec
instance forall k (p :: k). Show (URec Char p)	--; Show URec
instance forall k (p :: k). Show (V1 p)	--; Show V1
instance SingI @Associativity 'GHC.Generics.LeftAssociative	--; SingI _
instance SingI @Associativity 'GHC.Generics.NotAssociative	--; SingI _
instance SingI @Associativity 'GHC.Generics.RightAssociative	--; SingI _
instance SingI @Bool 'GHC.Types.False	--; SingI _
instance SingI @Bool 'GHC.Types.True	--; SingI _
instance SingI @DecidedStrictness 'GHC.Generics.DecidedLazy	--; SingI _
instance SingI @DecidedStrictness 'GHC.Generics.DecidedStrict	--; SingI _
instance SingI @DecidedStrictness 'GHC.Generics.DecidedUnpack	--; SingI _
instance forall (a :: Associativity) (n :: GHC.Types.Nat). (SingI a, GHC.TypeNats.KnownNat n) => SingI @FixityI ('GHC.Generics.InfixI a n)	--; SingI _
instance SingI @FixityI 'GHC.Generics.PrefixI	--; SingI _
instance forall a1 (a2 :: a1). SingI a2 => SingI @(Maybe a1) ('GHC.Maybe.Just a2)	--; SingI _
instance forall a. SingI @(Maybe a) ('GHC.Maybe.Nothing @a)	--; SingI _
instance SingI @SourceStrictness 'GHC.Generics.NoSourceStrictness	--; SingI _
instance SingI @SourceStrictness 'GHC.Generics.SourceLazy	--; SingI _
instance SingI @SourceStrictness 'GHC.Generics.SourceStrict	--; SingI _
instance SingI @SourceUnpackedness 'GHC.Generics.NoSourceUnpackedness	--; SingI _
instance SingI @SourceUnpackedness 'GHC.Generics.SourceNoUnpack	--; SingI _
instance SingI @SourceUnpackedness 'GHC.Generics.SourceUnpack	--; SingI _
instance forall (a :: GHC.Types.Symbol). GHC.TypeLits.KnownSymbol a => SingI @GHC.Types.Symbol a	--; SingI _
instance SingKind Associativity	--; SingKind Associativity
instance SingKind Bool	--; SingKind Bool
instance SingKind DecidedStrictness	--; SingKind DecidedStrictness
instance SingKind FixityI	--; SingKind FixityI
instance forall a. SingKind a => SingKind (Maybe a)	--; SingKind Maybe
instance SingKind SourceStrictness	--; SingKind SourceStrictness
instance SingKind SourceUnpackedness	--; SingKind SourceUnpackedness
instance SingKind GHC.Types.Symbol	--; SingKind Symbol
type instance DemoteRep GHC.Types.Symbol = String	--; DemoteRep Symbol
type instance DemoteRep Bool = Bool	--; DemoteRep Bool
type instance forall a. DemoteRep (Maybe a) = Maybe (DemoteRep a)	--; DemoteRep Maybe
type instance DemoteRep FixityI = Fixity	--; DemoteRep FixityI
type instance DemoteRep Associativity = Associativity	--; DemoteRep Associativity
type instance DemoteRep SourceUnpackedness = SourceUnpackedness	--; DemoteRep SourceUnpackedness
type instance DemoteRep SourceStrictness = SourceStrictness	--; DemoteRep SourceStrictness
type instance DemoteRep DecidedStrictness = DecidedStrictness	--; DemoteRep DecidedStrictness
type instance Rep DecidedStrictness = D1 ('GHC.Generics.MetaData "DecidedStrictness" "GHC.Generics" "base" 'GHC.Types.False) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "DecidedLazy" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "DecidedStrict" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) (C1 ('GHC.Generics.MetaCons "DecidedUnpack" 'GHC.Generics.PrefixI 'GHC.Types.False) U1)))	--; Rep DecidedStrictness
type instance Rep SourceStrictness = D1 ('GHC.Generics.MetaData "SourceStrictness" "GHC.Generics" "base" 'GHC.Types.False) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "NoSourceStrictness" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "SourceLazy" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) (C1 ('GHC.Generics.MetaCons "SourceStrict" 'GHC.Generics.PrefixI 'GHC.Types.False) U1)))	--; Rep SourceStrictness
type instance Rep SourceUnpackedness = D1 ('GHC.Generics.MetaData "SourceUnpackedness" "GHC.Generics" "base" 'GHC.Types.False) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "NoSourceUnpackedness" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "SourceNoUnpack" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) (C1 ('GHC.Generics.MetaCons "SourceUnpack" 'GHC.Generics.PrefixI 'GHC.Types.False) U1)))	--; Rep SourceUnpackedness
type instance Rep Associativity = D1 ('GHC.Generics.MetaData "Associativity" "GHC.Generics" "base" 'GHC.Types.False) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "LeftAssociative" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "RightAssociative" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) (C1 ('GHC.Generics.MetaCons "NotAssociative" 'GHC.Generics.PrefixI 'GHC.Types.False) U1)))	--; Rep Associativity
type instance Rep Fixity = D1 ('GHC.Generics.MetaData "Fixity" "GHC.Generics" "base" 'GHC.Types.False) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "Prefix" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) (C1 ('GHC.Generics.MetaCons "Infix" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 Associativity)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 Int)))))	--; Rep Fixity
type instance forall k (p :: k). Rep (URec (GHC.Ptr.Ptr ()) p) = D1 ('GHC.Generics.MetaData "URec" "GHC.Generics" "base" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "UAddr" 'GHC.Generics.PrefixI 'GHC.Types.True) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "uAddr#") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) UAddr))	--; Rep URec
type instance forall k (p :: k). Rep (URec Char p) = D1 ('GHC.Generics.MetaData "URec" "GHC.Generics" "base" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "UChar" 'GHC.Generics.PrefixI 'GHC.Types.True) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "uChar#") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) UChar))	--; Rep URec
type instance forall k (p :: k). Rep (URec Double p) = D1 ('GHC.Generics.MetaData "URec" "GHC.Generics" "base" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "UDouble" 'GHC.Generics.PrefixI 'GHC.Types.True) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "uDouble#") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) UDouble))	--; Rep URec
type instance forall k (p :: k). Rep (URec Float p) = D1 ('GHC.Generics.MetaData "URec" "GHC.Generics" "base" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "UFloat" 'GHC.Generics.PrefixI 'GHC.Types.True) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "uFloat#") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) UFloat))	--; Rep URec
type instance forall k (p :: k). Rep (URec Int p) = D1 ('GHC.Generics.MetaData "URec" "GHC.Generics" "base" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "UInt" 'GHC.Generics.PrefixI 'GHC.Types.True) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "uInt#") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) UInt))	--; Rep URec
type instance forall k (p :: k). Rep (URec Word p) = D1 ('GHC.Generics.MetaData "URec" "GHC.Generics" "base" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "UWord" 'GHC.Generics.PrefixI 'GHC.Types.True) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "uWord#") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) UWord))	--; Rep URec
type instance forall k2 (f :: k2 -> *) k1 (g :: k1 -> k2) (p :: k1). Rep ((GHC.Generics.:.:) f g p) = D1 ('GHC.Generics.MetaData ":.:" "GHC.Generics" "base" 'GHC.Types.True) (C1 ('GHC.Generics.MetaCons "Comp1" 'GHC.Generics.PrefixI 'GHC.Types.True) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "unComp1") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 (f (g p)))))	--; Rep :.:
type instance forall k (f :: k -> *) (g :: k -> *) (p :: k). Rep ((GHC.Generics.:*:) f g p) = D1 ('GHC.Generics.MetaData ":*:" "GHC.Generics" "base" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons ":*:" ('GHC.Generics.InfixI 'GHC.Generics.RightAssociative 6) 'GHC.Types.False) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 (f p))) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 (g p)))))	--; Rep :*:
type instance forall k (f :: k -> *) (g :: k -> *) (p :: k). Rep ((GHC.Generics.:+:) f g p) = D1 ('GHC.Generics.MetaData ":+:" "GHC.Generics" "base" 'GHC.Types.False) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "L1" 'GHC.Generics.PrefixI 'GHC.Types.False) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 (f p)))) (C1 ('GHC.Generics.MetaCons "R1" 'GHC.Generics.PrefixI 'GHC.Types.False) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 (g p)))))	--; Rep :+:
type instance forall i c k (p :: k). Rep (K1 i c p) = D1 ('GHC.Generics.MetaData "K1" "GHC.Generics" "base" 'GHC.Types.True) (C1 ('GHC.Generics.MetaCons "K1" 'GHC.Generics.PrefixI 'GHC.Types.True) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "unK1") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 c)))	--; Rep K1
type instance forall k (f :: k -> *) (p :: k). Rep (Rec1 f p) = D1 ('GHC.Generics.MetaData "Rec1" "GHC.Generics" "base" 'GHC.Types.True) (C1 ('GHC.Generics.MetaCons "Rec1" 'GHC.Generics.PrefixI 'GHC.Types.True) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "unRec1") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 (f p))))	--; Rep Rec1
type instance forall p. Rep (Par1 p) = D1 ('GHC.Generics.MetaData "Par1" "GHC.Generics" "base" 'GHC.Types.True) (C1 ('GHC.Generics.MetaCons "Par1" 'GHC.Generics.PrefixI 'GHC.Types.True) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "unPar1") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 p)))	--; Rep Par1
type instance forall k (p :: k). Rep (U1 p) = D1 ('GHC.Generics.MetaData "U1" "GHC.Generics" "base" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "U1" 'GHC.Generics.PrefixI 'GHC.Types.False) U1)	--; Rep U1
type instance forall k (p :: k). Rep (V1 p) = D1 ('GHC.Generics.MetaData "V1" "GHC.Generics" "base" 'GHC.Types.False) V1	--; Rep V1
type instance forall i (c :: Meta) k (f :: k -> *) (p :: k). Rep (M1 i c f p) = D1 ('GHC.Generics.MetaData "M1" "GHC.Generics" "base" 'GHC.Types.True) (C1 ('GHC.Generics.MetaCons "M1" 'GHC.Generics.PrefixI 'GHC.Types.True) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "unM1") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 (f p))))	--; Rep M1
type instance forall a. Rep [a] = D1 ('GHC.Generics.MetaData "[]" "GHC.Types" "ghc-prim" 'GHC.Types.False) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "[]" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) (C1 ('GHC.Generics.MetaCons ":" ('GHC.Generics.InfixI 'GHC.Generics.LeftAssociative 9) 'GHC.Types.False) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 a)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 [a])))))	--; Rep _
type instance forall a. Rep (GHC.Base.NonEmpty a) = D1 ('GHC.Generics.MetaData "NonEmpty" "GHC.Base" "base" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons ":|" ('GHC.Generics.InfixI 'GHC.Generics.LeftAssociative 9) 'GHC.Types.False) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 a)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 [a]))))	--; Rep NonEmpty
type instance forall a. Rep (Maybe a) = D1 ('GHC.Generics.MetaData "Maybe" "GHC.Maybe" "base" 'GHC.Types.False) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "Nothing" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) (C1 ('GHC.Generics.MetaCons "Just" 'GHC.Generics.PrefixI 'GHC.Types.False) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 a))))	--; Rep Maybe
type instance forall a b. Rep (Either a b) = D1 ('GHC.Generics.MetaData "Either" "Data.Either" "base" 'GHC.Types.False) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "Left" 'GHC.Generics.PrefixI 'GHC.Types.False) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 a))) (C1 ('GHC.Generics.MetaCons "Right" 'GHC.Generics.PrefixI 'GHC.Types.False) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 b))))	--; Rep Either
type instance Rep Bool = D1 ('GHC.Generics.MetaData "Bool" "GHC.Types" "ghc-prim" 'GHC.Types.False) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "False" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) (C1 ('GHC.Generics.MetaCons "True" 'GHC.Generics.PrefixI 'GHC.Types.False) U1))	--; Rep Bool
type instance Rep Ordering = D1 ('GHC.Generics.MetaData "Ordering" "GHC.Types" "ghc-prim" 'GHC.Types.False) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "LT" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "EQ" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) (C1 ('GHC.Generics.MetaCons "GT" 'GHC.Generics.PrefixI 'GHC.Types.False) U1)))	--; Rep Ordering
type instance forall k (t :: k). Rep (Data.Proxy.Proxy t) = D1 ('GHC.Generics.MetaData "Proxy" "Data.Proxy" "base" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "Proxy" 'GHC.Generics.PrefixI 'GHC.Types.False) U1)	--; Rep Proxy
type instance Rep () = D1 ('GHC.Generics.MetaData "()" "GHC.Tuple" "ghc-prim" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "()" 'GHC.Generics.PrefixI 'GHC.Types.False) U1)	--; Rep _
type instance forall a. Rep (GHC.Tuple.Solo a) = D1 ('GHC.Generics.MetaData "Solo" "GHC.Tuple" "ghc-prim" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "Solo" 'GHC.Generics.PrefixI 'GHC.Types.False) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 a)))	--; Rep Solo
type instance forall a b. Rep (a, b) = D1 ('GHC.Generics.MetaData "(,)" "GHC.Tuple" "ghc-prim" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "(,)" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 a)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 b))))	--; Rep _
type instance forall a b c. Rep (a, b, c) = D1 ('GHC.Generics.MetaData "(,,)" "GHC.Tuple" "ghc-prim" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "(,,)" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 a)) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 b)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 c)))))	--; Rep _
type instance forall a b c d. Rep (a, b, c, d) = D1 ('GHC.Generics.MetaData "(,,,)" "GHC.Tuple" "ghc-prim" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "(,,,)" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 a)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 b))) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 c)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 d)))))	--; Rep (,,,)
type instance forall a b c d e. Rep (a, b, c, d, e) = D1 ('GHC.Generics.MetaData "(,,,,)" "GHC.Tuple" "ghc-prim" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "(,,,,)" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 a)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 b))) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 c)) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 d)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 e))))))	--; Rep (,,,,)
type instance forall a b c d e f. Rep (a, b, c, d, e, f) = D1 ('GHC.Generics.MetaData "(,,,,,)" "GHC.Tuple" "ghc-prim" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "(,,,,,)" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 a)) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 b)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 c)))) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 d)) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 e)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 f))))))	--; Rep (,,,,,)
type instance forall a b c d e f g. Rep (a, b, c, d, e, f, g) = D1 ('GHC.Generics.MetaData "(,,,,,,)" "GHC.Tuple" "ghc-prim" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "(,,,,,,)" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 a)) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 b)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 c)))) ((GHC.Generics.:*:) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 d)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 e))) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 f)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 g))))))	--; Rep (,,,,,,)
type instance forall a. Rep (Data.Ord.Down a) = D1 ('GHC.Generics.MetaData "Down" "Data.Ord" "base" 'GHC.Types.True) (C1 ('GHC.Generics.MetaCons "Down" 'GHC.Generics.PrefixI 'GHC.Types.True) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getDown") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 a)))	--; Rep Down
type instance Rep GHC.Stack.Types.SrcLoc = D1 ('GHC.Generics.MetaData "SrcLoc" "GHC.Stack.Types" "base" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "SrcLoc" 'GHC.Generics.PrefixI 'GHC.Types.True) ((GHC.Generics.:*:) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "srcLocPackage") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 [Char])) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "srcLocModule") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 [Char])) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "srcLocFile") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 [Char])))) ((GHC.Generics.:*:) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "srcLocStartLine") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 Int)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "srcLocStartCol") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 Int))) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "srcLocEndLine") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 Int)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "srcLocEndCol") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 Int))))))	--; Rep SrcLoc
type instance Rep GHC.Unicode.GeneralCategory = D1 ('GHC.Generics.MetaData "GeneralCategory" "GHC.Unicode" "base" 'GHC.Types.False) ((GHC.Generics.:+:) ((GHC.Generics.:+:) ((GHC.Generics.:+:) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "UppercaseLetter" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "LowercaseLetter" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) (C1 ('GHC.Generics.MetaCons "TitlecaseLetter" 'GHC.Generics.PrefixI 'GHC.Types.False) U1))) ((GHC.Generics.:+:) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "ModifierLetter" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) (C1 ('GHC.Generics.MetaCons "OtherLetter" 'GHC.Generics.PrefixI 'GHC.Types.False) U1)) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "NonSpacingMark" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) (C1 ('GHC.Generics.MetaCons "SpacingCombiningMark" 'GHC.Generics.PrefixI 'GHC.Types.False) U1)))) ((GHC.Generics.:+:) ((GHC.Generics.:+:) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "EnclosingMark" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) (C1 ('GHC.Generics.MetaCons "DecimalNumber" 'GHC.Generics.PrefixI 'GHC.Types.False) U1)) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "LetterNumber" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) (C1 ('GHC.Generics.MetaCons "OtherNumber" 'GHC.Generics.PrefixI 'GHC.Types.False) U1))) ((GHC.Generics.:+:) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "ConnectorPunctuation" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) (C1 ('GHC.Generics.MetaCons "DashPunctuation" 'GHC.Generics.PrefixI 'GHC.Types.False) U1)) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "OpenPunctuation" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) (C1 ('GHC.Generics.MetaCons "ClosePunctuation" 'GHC.Generics.PrefixI 'GHC.Types.False) U1))))) ((GHC.Generics.:+:) ((GHC.Generics.:+:) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "InitialQuote" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "FinalQuote" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) (C1 ('GHC.Generics.MetaCons "OtherPunctuation" 'GHC.Generics.PrefixI 'GHC.Types.False) U1))) ((GHC.Generics.:+:) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "MathSymbol" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) (C1 ('GHC.Generics.MetaCons "CurrencySymbol" 'GHC.Generics.PrefixI 'GHC.Types.False) U1)) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "ModifierSymbol" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) (C1 ('GHC.Generics.MetaCons "OtherSymbol" 'GHC.Generics.PrefixI 'GHC.Types.False) U1)))) ((GHC.Generics.:+:) ((GHC.Generics.:+:) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "Space" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) (C1 ('GHC.Generics.MetaCons "LineSeparator" 'GHC.Generics.PrefixI 'GHC.Types.False) U1)) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "ParagraphSeparator" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) (C1 ('GHC.Generics.MetaCons "Control" 'GHC.Generics.PrefixI 'GHC.Types.False) U1))) ((GHC.Generics.:+:) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "Format" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) (C1 ('GHC.Generics.MetaCons "Surrogate" 'GHC.Generics.PrefixI 'GHC.Types.False) U1)) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "PrivateUse" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) (C1 ('GHC.Generics.MetaCons "NotAssigned" 'GHC.Generics.PrefixI 'GHC.Types.False) U1))))))	--; Rep GeneralCategory
type instance Rep GHC.Fingerprint.Type.Fingerprint = D1 ('GHC.Generics.MetaData "Fingerprint" "GHC.Fingerprint.Type" "base" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "Fingerprint" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.SourceUnpack 'GHC.Generics.SourceStrict 'GHC.Generics.DecidedUnpack) (Rec0 GHC.Word.Word64)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.SourceUnpack 'GHC.Generics.SourceStrict 'GHC.Generics.DecidedUnpack) (Rec0 GHC.Word.Word64))))	--; Rep Fingerprint
type instance forall k. Rep1 @k (URec @k (GHC.Ptr.Ptr ())) = D1 ('GHC.Generics.MetaData "URec" "GHC.Generics" "base" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "UAddr" 'GHC.Generics.PrefixI 'GHC.Types.True) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "uAddr#") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (UAddr @k)))	--; Rep1 URec
type instance forall k. Rep1 @k (URec @k Char) = D1 ('GHC.Generics.MetaData "URec" "GHC.Generics" "base" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "UChar" 'GHC.Generics.PrefixI 'GHC.Types.True) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "uChar#") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (UChar @k)))	--; Rep1 URec
type instance forall k. Rep1 @k (URec @k Double) = D1 ('GHC.Generics.MetaData "URec" "GHC.Generics" "base" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "UDouble" 'GHC.Generics.PrefixI 'GHC.Types.True) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "uDouble#") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (UDouble @k)))	--; Rep1 URec
type instance forall k. Rep1 @k (URec @k Float) = D1 ('GHC.Generics.MetaData "URec" "GHC.Generics" "base" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "UFloat" 'GHC.Generics.PrefixI 'GHC.Types.True) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "uFloat#") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (UFloat @k)))	--; Rep1 URec
type instance forall k. Rep1 @k (URec @k Int) = D1 ('GHC.Generics.MetaData "URec" "GHC.Generics" "base" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "UInt" 'GHC.Generics.PrefixI 'GHC.Types.True) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "uInt#") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (UInt @k)))	--; Rep1 URec
type instance forall k. Rep1 @k (URec @k Word) = D1 ('GHC.Generics.MetaData "URec" "GHC.Generics" "base" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "UWord" 'GHC.Generics.PrefixI 'GHC.Types.True) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "uWord#") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (UWord @k)))	--; Rep1 URec
type instance forall (f :: * -> *) k (g :: k -> *). Rep1 ((GHC.Generics.:.:) f g) = D1 ('GHC.Generics.MetaData ":.:" "GHC.Generics" "base" 'GHC.Types.True) (C1 ('GHC.Generics.MetaCons "Comp1" 'GHC.Generics.PrefixI 'GHC.Types.True) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "unComp1") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) ((GHC.Generics.:.:) f (Rec1 g))))	--; Rep1 :.:
type instance forall k (f :: k -> *) (g :: k -> *). Rep1 ((GHC.Generics.:*:) f g) = D1 ('GHC.Generics.MetaData ":*:" "GHC.Generics" "base" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons ":*:" ('GHC.Generics.InfixI 'GHC.Generics.RightAssociative 6) 'GHC.Types.False) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec1 f)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec1 g))))	--; Rep1 :*:
type instance forall k (f :: k -> *) (g :: k -> *). Rep1 ((GHC.Generics.:+:) f g) = D1 ('GHC.Generics.MetaData ":+:" "GHC.Generics" "base" 'GHC.Types.False) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "L1" 'GHC.Generics.PrefixI 'GHC.Types.False) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec1 f))) (C1 ('GHC.Generics.MetaCons "R1" 'GHC.Generics.PrefixI 'GHC.Types.False) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec1 g))))	--; Rep1 :+:
type instance forall k i c. Rep1 @k (K1 @k i c) = D1 ('GHC.Generics.MetaData "K1" "GHC.Generics" "base" 'GHC.Types.True) (C1 ('GHC.Generics.MetaCons "K1" 'GHC.Generics.PrefixI 'GHC.Types.True) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "unK1") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 c)))	--; Rep1 K1
type instance forall k (f :: k -> *). Rep1 (Rec1 f) = D1 ('GHC.Generics.MetaData "Rec1" "GHC.Generics" "base" 'GHC.Types.True) (C1 ('GHC.Generics.MetaCons "Rec1" 'GHC.Generics.PrefixI 'GHC.Types.True) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "unRec1") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec1 f)))	--; Rep1 Rec1
type instance Rep1 Par1 = D1 ('GHC.Generics.MetaData "Par1" "GHC.Generics" "base" 'GHC.Types.True) (C1 ('GHC.Generics.MetaCons "Par1" 'GHC.Generics.PrefixI 'GHC.Types.True) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "unPar1") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) Par1))	--; Rep1 Par1
type instance forall k. Rep1 @k (U1 @k) = D1 ('GHC.Generics.MetaData "U1" "GHC.Generics" "base" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "U1" 'GHC.Generics.PrefixI 'GHC.Types.False) (U1 @k))	--; Rep1 U1
type instance forall k. Rep1 @k (V1 @k) = D1 ('GHC.Generics.MetaData "V1" "GHC.Generics" "base" 'GHC.Types.False) (V1 @k)	--; Rep1 V1
type instance forall i (c :: Meta) k (f :: k -> *). Rep1 (M1 i c f) = D1 ('GHC.Generics.MetaData "M1" "GHC.Generics" "base" 'GHC.Types.True) (C1 ('GHC.Generics.MetaCons "M1" 'GHC.Generics.PrefixI 'GHC.Types.True) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "unM1") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec1 f)))	--; Rep1 M1
type instance Rep1 [] = D1 ('GHC.Generics.MetaData "[]" "GHC.Types" "ghc-prim" 'GHC.Types.False) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "[]" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) (C1 ('GHC.Generics.MetaCons ":" ('GHC.Generics.InfixI 'GHC.Generics.LeftAssociative 9) 'GHC.Types.False) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) Par1) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec1 [])))))	--; Rep1 _
type instance Rep1 GHC.Base.NonEmpty = D1 ('GHC.Generics.MetaData "NonEmpty" "GHC.Base" "base" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons ":|" ('GHC.Generics.InfixI 'GHC.Generics.LeftAssociative 9) 'GHC.Types.False) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) Par1) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec1 []))))	--; Rep1 NonEmpty
type instance Rep1 Maybe = D1 ('GHC.Generics.MetaData "Maybe" "GHC.Maybe" "base" 'GHC.Types.False) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "Nothing" 'GHC.Generics.PrefixI 'GHC.Types.False) U1) (C1 ('GHC.Generics.MetaCons "Just" 'GHC.Generics.PrefixI 'GHC.Types.False) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) Par1)))	--; Rep1 Maybe
type instance forall a. Rep1 (Either a) = D1 ('GHC.Generics.MetaData "Either" "Data.Either" "base" 'GHC.Types.False) ((GHC.Generics.:+:) (C1 ('GHC.Generics.MetaCons "Left" 'GHC.Generics.PrefixI 'GHC.Types.False) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 a))) (C1 ('GHC.Generics.MetaCons "Right" 'GHC.Generics.PrefixI 'GHC.Types.False) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) Par1)))	--; Rep1 Either
type instance forall k. Rep1 @k (Data.Proxy.Proxy @k) = D1 ('GHC.Generics.MetaData "Proxy" "Data.Proxy" "base" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "Proxy" 'GHC.Generics.PrefixI 'GHC.Types.False) (U1 @k))	--; Rep1 Proxy
type instance Rep1 GHC.Tuple.Solo = D1 ('GHC.Generics.MetaData "Solo" "GHC.Tuple" "ghc-prim" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "Solo" 'GHC.Generics.PrefixI 'GHC.Types.False) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) Par1))	--; Rep1 Solo
type instance forall a. Rep1 ((,) a) = D1 ('GHC.Generics.MetaData "(,)" "GHC.Tuple" "ghc-prim" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "(,)" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 a)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) Par1)))	--; Rep1 _
type instance forall a b. Rep1 ((,,) a b) = D1 ('GHC.Generics.MetaData "(,,)" "GHC.Tuple" "ghc-prim" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "(,,)" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 a)) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 b)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) Par1))))	--; Rep1 _
type instance forall a b c. Rep1 ((,,,) a b c) = D1 ('GHC.Generics.MetaData "(,,,)" "GHC.Tuple" "ghc-prim" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "(,,,)" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 a)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 b))) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 c)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) Par1))))	--; Rep1 (,,,)
type instance forall a b c d. Rep1 ((,,,,) a b c d) = D1 ('GHC.Generics.MetaData "(,,,,)" "GHC.Tuple" "ghc-prim" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "(,,,,)" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 a)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 b))) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 c)) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 d)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) Par1)))))	--; Rep1 (,,,,)
type instance forall a b c d e. Rep1 ((,,,,,) a b c d e) = D1 ('GHC.Generics.MetaData "(,,,,,)" "GHC.Tuple" "ghc-prim" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "(,,,,,)" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 a)) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 b)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 c)))) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 d)) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 e)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) Par1)))))	--; Rep1 (,,,,,)
type instance forall a b c d e f. Rep1 ((,,,,,,) a b c d e f) = D1 ('GHC.Generics.MetaData "(,,,,,,)" "GHC.Tuple" "ghc-prim" 'GHC.Types.False) (C1 ('GHC.Generics.MetaCons "(,,,,,,)" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 a)) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 b)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 c)))) ((GHC.Generics.:*:) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 d)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 e))) ((GHC.Generics.:*:) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (Rec0 f)) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) Par1)))))	--; Rep1 (,,,,,,)
type instance Rep1 Data.Ord.Down = D1 ('GHC.Generics.MetaData "Down" "Data.Ord" "base" 'GHC.Types.True) (C1 ('GHC.Generics.MetaCons "Down" 'GHC.Generics.PrefixI 'GHC.Types.True) (S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getDown") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) Par1))	--; Rep1 Down
data instance forall (a :: Associativity). Sing @Associativity a where {SLeftAssociative :: Sing 'GHC.Generics.LeftAssociative; SRightAssociative :: Sing 'GHC.Generics.RightAssociative; SNotAssociative :: Sing 'GHC.Generics.NotAssociative}	-- SLeftAssociative SRightAssociative SNotAssociative; Sing _
data instance forall (a :: Bool). Sing @Bool a where {STrue :: Sing 'GHC.Types.True; SFalse :: Sing 'GHC.Types.False}	-- STrue SFalse; Sing _
data instance forall (a :: DecidedStrictness). Sing @DecidedStrictness a where {SDecidedLazy :: Sing 'GHC.Generics.DecidedLazy; SDecidedStrict :: Sing 'GHC.Generics.DecidedStrict; SDecidedUnpack :: Sing 'GHC.Generics.DecidedUnpack}	-- SDecidedLazy SDecidedStrict SDecidedUnpack; Sing _
data instance forall (a :: FixityI). Sing @FixityI a where {SPrefix :: Sing 'GHC.Generics.PrefixI; SInfix :: forall (a1 :: Associativity) (n :: GHC.Types.Nat). Sing a1 -> Integer -> Sing ('GHC.Generics.InfixI a1 n)}	-- SPrefix SInfix; Sing _
data instance forall a (b :: Maybe a). Sing @(Maybe a) b where {SNothing :: forall {a}. Sing @(Maybe a) ('GHC.Maybe.Nothing @a); SJust :: forall {a} (a1 :: a). Sing a1 -> Sing ('GHC.Maybe.Just a1)}	-- SNothing SJust; Sing _
data instance forall (a :: SourceStrictness). Sing @SourceStrictness a where {SNoSourceStrictness :: Sing 'GHC.Generics.NoSourceStrictness; SSourceLazy :: Sing 'GHC.Generics.SourceLazy; SSourceStrict :: Sing 'GHC.Generics.SourceStrict}	-- SNoSourceStrictness SSourceLazy SSourceStrict; Sing _
data instance forall (a :: SourceUnpackedness). Sing @SourceUnpackedness a where {SNoSourceUnpackedness :: Sing 'GHC.Generics.NoSourceUnpackedness; SSourceNoUnpack :: Sing 'GHC.Generics.SourceNoUnpack; SSourceUnpack :: Sing 'GHC.Generics.SourceUnpack}	-- SNoSourceUnpackedness SSourceNoUnpack SSourceUnpack; Sing _
data instance forall (s :: GHC.Types.Symbol). Sing @GHC.Types.Symbol s where {SSym :: forall (s :: GHC.Types.Symbol). GHC.TypeLits.KnownSymbol s => Sing s}	-- SSym; Sing _
data instance forall k (p :: k). URec Char p = UChar {uChar# :: GHC.Prim.Char#}	-- UChar uChar#; URec Char _
data instance forall k (p :: k). URec Double p = UDouble {uDouble# :: GHC.Prim.Double#}	-- UDouble uDouble#; URec Double _
data instance forall k (p :: k). URec Float p = UFloat {uFloat# :: GHC.Prim.Float#}	-- UFloat uFloat#; URec Float _
data instance forall k (p :: k). URec Int p = UInt {uInt# :: GHC.Prim.Int#}	-- UInt uInt#; URec Int _
data instance forall k (p :: k). URec (GHC.Ptr.Ptr ()) p = UAddr {uAddr# :: GHC.Prim.Addr#}	-- UAddr uAddr#; URec Ptr _
data instance forall k (p :: k). URec Word p = UWord {uWord# :: GHC.Prim.Word#}	-- UWord uWord#; URec Word _
