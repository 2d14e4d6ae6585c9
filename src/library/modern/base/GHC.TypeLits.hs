module GHC.TypeLits (
  natVal,
  natVal',
  sameSymbol,
  someNatVal,
  someSymbolVal,
  symbolVal,
  symbolVal',
  GHC.TypeNats.sameNat,
  ErrorMessage ((:$$:), (:<>:), ShowType, Text),
  KnownSymbol,
  SomeSymbol (SomeSymbol),
  TypeError,
  (GHC.TypeNats.<=),
  GHC.TypeNats.KnownNat,
  GHC.TypeNats.SomeNat (SomeNat),
  AppendSymbol,
  CmpSymbol,
  (GHC.TypeNats.*),
  (GHC.TypeNats.+),
  (GHC.TypeNats.-),
  (GHC.TypeNats.<=?),
  GHC.TypeNats.CmpNat,
  GHC.TypeNats.Div,
  GHC.TypeNats.Log2,
  GHC.TypeNats.Mod,
  (GHC.TypeNats.^),
  GHC.Types.Nat,
  GHC.Types.Symbol,
  ) where
type family AppendSymbol (a :: GHC.Types.Symbol) (b :: GHC.Types.Symbol) :: GHC.Types.Symbol where {..}	-- AppendSymbol
type family CmpSymbol (a :: GHC.Types.Symbol) (b :: GHC.Types.Symbol) :: Ordering where {..}	-- CmpSymbol
data ErrorMessage = Text GHC.Types.Symbol | forall t. ShowType t | (:<>:) ErrorMessage ErrorMessage | (:$$:) ErrorMessage ErrorMessage; infixl 6 :<>:; infixl 5 :$$:	-- ErrorMessage Text ShowType :<>: :$$:
class KnownSymbol (n :: GHC.Types.Symbol) where {symbolSing :: SSymbol n}	-- KnownSymbol symbolSing
type role SSymbol phantom; newtype SSymbol (s :: GHC.Types.Symbol) = SSymbol String	-- SSymbol SSymbol
data SomeSymbol = forall (n :: GHC.Types.Symbol). KnownSymbol n => SomeSymbol (Data.Proxy.Proxy n)	-- SomeSymbol SomeSymbol
type TypeError :: forall b. ErrorMessage -> b; type family TypeError (a :: ErrorMessage) :: b where {}	-- TypeError
type role WrapS nominal representational; data WrapS (a :: GHC.Types.Symbol) b = WrapS (KnownSymbol a => Data.Proxy.Proxy a -> b)	-- WrapS WrapS
natVal :: forall (n :: GHC.Types.Nat) (proxy :: GHC.Types.Nat -> *). GHC.TypeNats.KnownNat n => proxy n -> Integer
natVal' :: forall (n :: GHC.Types.Nat). GHC.TypeNats.KnownNat n => GHC.Prim.Proxy# n -> Integer
sameSymbol :: forall (a :: GHC.Types.Symbol) (b :: GHC.Types.Symbol) (proxy1 :: GHC.Types.Symbol -> *) (proxy2 :: GHC.Types.Symbol -> *). (KnownSymbol a, KnownSymbol b) => proxy1 a -> proxy2 b -> Maybe ((Data.Type.Equality.:~:) a b)
someNatVal :: Integer -> Maybe GHC.TypeNats.SomeNat
someSymbolVal :: String -> SomeSymbol
symbolVal :: forall (n :: GHC.Types.Symbol) (proxy :: GHC.Types.Symbol -> *). KnownSymbol n => proxy n -> String
symbolVal' :: forall (n :: GHC.Types.Symbol). KnownSymbol n => GHC.Prim.Proxy# n -> String
instance Eq SomeSymbol	--; Eq SomeSymbol
instance Ord SomeSymbol	--; Ord SomeSymbol
instance Read SomeSymbol	--; Read SomeSymbol
instance Show SomeSymbol	--; Show SomeSymbol
