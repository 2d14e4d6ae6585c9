module GHC.Ptr (
  alignPtr,
  castFunPtr,
  castFunPtrToPtr,
  castPtr,
  castPtrToFunPtr,
  minusPtr,
  nullFunPtr,
  nullPtr,
  plusPtr,
  FunPtr (FunPtr),
  Ptr (Ptr),
  ) where
type role FunPtr phantom; data FunPtr a = FunPtr GHC.Prim.Addr#	-- FunPtr FunPtr
type role Ptr phantom; data Ptr a = Ptr GHC.Prim.Addr#	-- Ptr Ptr
alignPtr :: forall a. Ptr a -> Int -> Ptr a
castFunPtr :: forall a b. FunPtr a -> FunPtr b
castFunPtrToPtr :: forall a b. FunPtr a -> Ptr b
castPtr :: forall a b. Ptr a -> Ptr b
castPtrToFunPtr :: forall a b. Ptr a -> FunPtr b
minusPtr :: forall a b. Ptr a -> Ptr b -> Int
nullFunPtr :: forall a. FunPtr a
nullPtr :: forall a. Ptr a
plusPtr :: forall a b. Ptr a -> Int -> Ptr b
instance forall a. Eq (FunPtr a)	--; Eq FunPtr
instance forall a. Eq (Ptr a)	--; Eq Ptr
instance forall a. Ord (FunPtr a)	--; Ord FunPtr
instance forall a. Ord (Ptr a)	--; Ord Ptr
instance forall a. Show (FunPtr a)	--; Show FunPtr
instance forall a. Show (Ptr a)	--; Show Ptr
