module GHC.Types (
  isTrue#,
  IO (IO),
  KindBndr,
  KindRep (KindRepApp, KindRepFun, KindRepTYPE, KindRepTyConApp, KindRepTypeLitD, KindRepTypeLitS, KindRepVar),
  Module (Module),
  MultMul,
  Ordering (EQ, GT, LT),
  SPEC (SPEC, SPEC2),
  TrName (TrNameD, TrNameS),
  TyCon (TyCon),
  TypeLitSort (TypeLitNat, TypeLitSymbol),
  GHC.Prim.TYPE,
  Any,
  Bool (False, True),
  Char (C#),
  Coercible,
  Constraint,
  Double (D#),
  Float (F#),
  Int (I#),
  Multiplicity (Many, One),
  Nat,
  RuntimeRep (AddrRep, DoubleRep, FloatRep, Int16Rep, Int32Rep, Int64Rep, Int8Rep, IntRep, LiftedRep, SumRep, TupleRep, UnliftedRep, VecRep, Word16Rep, Word32Rep, Word64Rep, Word8Rep, WordRep),
  Symbol,
  Type,
  VecCount (Vec16, Vec2, Vec32, Vec4, Vec64, Vec8),
  VecElem (DoubleElemRep, FloatElemRep, Int16ElemRep, Int32ElemRep, Int64ElemRep, Int8ElemRep, Word16ElemRep, Word32ElemRep, Word64ElemRep, Word8ElemRep),
  Word (W#),
  (~~),
  ) where
type Any :: forall k. k; type family Any :: k where {}	-- Any
data Bool = False | True	-- Bool False True
data Char = C# GHC.Prim.Char#	-- Char C#
type Coercible :: forall k. k -> k -> Constraint; class Coercible (a :: k) (b :: k)	-- Coercible
data Constraint	-- Constraint
data Double = D# GHC.Prim.Double#	-- Double D#
data Float = F# GHC.Prim.Float#	-- Float F#
type role IO representational; newtype IO a = IO (GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, a #))	-- IO IO
data Int = I# GHC.Prim.Int#	-- Int I#
type KindBndr = Int	-- KindBndr
data KindRep = KindRepTyConApp TyCon [KindRep] | KindRepVar !KindBndr | KindRepApp KindRep KindRep | KindRepFun KindRep KindRep | KindRepTYPE !RuntimeRep | KindRepTypeLitS TypeLitSort GHC.Prim.Addr# | KindRepTypeLitD TypeLitSort [Char]	-- KindRep KindRepTyConApp KindRepVar KindRepApp KindRepFun KindRepTYPE KindRepTypeLitS KindRepTypeLitD
data Module = Module TrName TrName	-- Module Module
type family MultMul (a :: Multiplicity) (b :: Multiplicity) :: Multiplicity where {forall (x :: Multiplicity). MultMul 'GHC.Types.One x = x; forall (x :: Multiplicity). MultMul x 'GHC.Types.One = x; forall (x :: Multiplicity). MultMul 'GHC.Types.Many x = 'GHC.Types.Many; forall (x :: Multiplicity). MultMul x 'GHC.Types.Many = 'GHC.Types.Many}	-- MultMul
data Multiplicity = One | Many	-- Multiplicity One Many
data Nat	-- Nat
data Ordering = LT | EQ | GT	-- Ordering LT EQ GT
data RuntimeRep = VecRep VecCount VecElem | TupleRep [RuntimeRep] | SumRep [RuntimeRep] | LiftedRep | UnliftedRep | IntRep | Int8Rep | Int16Rep | Int32Rep | Int64Rep | WordRep | Word8Rep | Word16Rep | Word32Rep | Word64Rep | AddrRep | FloatRep | DoubleRep	-- RuntimeRep VecRep TupleRep SumRep LiftedRep UnliftedRep IntRep Int8Rep Int16Rep Int32Rep Int64Rep WordRep Word8Rep Word16Rep Word32Rep Word64Rep AddrRep FloatRep DoubleRep
data SPEC = SPEC | SPEC2	-- SPEC SPEC SPEC2
data Symbol	-- Symbol
data TrName = TrNameS GHC.Prim.Addr# | TrNameD [Char]	-- TrName TrNameS TrNameD
data TyCon = TyCon GHC.Prim.Word# GHC.Prim.Word# Module TrName GHC.Prim.Int# KindRep	-- TyCon TyCon
type Type = *	-- Type
data TypeLitSort = TypeLitSymbol | TypeLitNat	-- TypeLitSort TypeLitSymbol TypeLitNat
data VecCount = Vec2 | Vec4 | Vec8 | Vec16 | Vec32 | Vec64	-- VecCount Vec2 Vec4 Vec8 Vec16 Vec32 Vec64
data VecElem = Int8ElemRep | Int16ElemRep | Int32ElemRep | Int64ElemRep | Word8ElemRep | Word16ElemRep | Word32ElemRep | Word64ElemRep | FloatElemRep | DoubleElemRep	-- VecElem Int8ElemRep Int16ElemRep Int32ElemRep Int64ElemRep Word8ElemRep Word16ElemRep Word32ElemRep Word64ElemRep FloatElemRep DoubleElemRep
data Word = W# GHC.Prim.Word#	-- Word W#
infix 4 ~~; type (~~) :: forall k1 k2. k1 -> k2 -> Constraint; class (~~) (a :: k1) (b :: k2)	-- ~~
isTrue# :: GHC.Prim.Int# -> Bool
