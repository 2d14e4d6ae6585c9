module Data.ByteString.Builder.Prim.Internal (
  (>$<),
  (>*<),
  boudedPrim,
  boundedPrim,
  condB,
  contramapB,
  contramapF,
  eitherB,
  emptyB,
  emptyF,
  fixedPrim,
  liftFixedToBounded,
  pairB,
  pairF,
  runB,
  runF,
  size,
  sizeBound,
  storableToF,
  toB,
  BoundedPrim,
  FixedPrim,
  Size,
  ) where
type role BoundedPrim representational; data BoundedPrim a = BP !Int (a -> GHC.Ptr.Ptr GHC.Word.Word8 -> IO (GHC.Ptr.Ptr GHC.Word.Word8))	-- BoundedPrim BP
class Contravariant (f :: * -> *) where {contramap :: forall b a. (b -> a) -> f a -> f b}	-- Contravariant contramap
type role FixedPrim representational; data FixedPrim a = FP !Int (a -> GHC.Ptr.Ptr GHC.Word.Word8 -> IO ())	-- FixedPrim FP
class Monoidal (f :: * -> *) where {pair :: forall a b. f a -> f b -> f (a, b)}	-- Monoidal pair
type Size = Int	-- Size
(>$<) :: forall (f :: * -> *) b a. Contravariant f => (b -> a) -> f a -> f b; infixl 4 >$<
(>*<) :: forall (f :: * -> *) a b. Monoidal f => f a -> f b -> f (a, b); infixr 5 >*<
boudedPrim :: forall a. Int -> (a -> GHC.Ptr.Ptr GHC.Word.Word8 -> IO (GHC.Ptr.Ptr GHC.Word.Word8)) -> BoundedPrim a
boundedPrim :: forall a. Int -> (a -> GHC.Ptr.Ptr GHC.Word.Word8 -> IO (GHC.Ptr.Ptr GHC.Word.Word8)) -> BoundedPrim a
condB :: forall a. (a -> Bool) -> BoundedPrim a -> BoundedPrim a -> BoundedPrim a
contramapB :: forall b a. (b -> a) -> BoundedPrim a -> BoundedPrim b
contramapF :: forall b a. (b -> a) -> FixedPrim a -> FixedPrim b
eitherB :: forall a b. BoundedPrim a -> BoundedPrim b -> BoundedPrim (Either a b)
emptyB :: forall a. BoundedPrim a
emptyF :: forall a. FixedPrim a
fixedPrim :: forall a. Int -> (a -> GHC.Ptr.Ptr GHC.Word.Word8 -> IO ()) -> FixedPrim a
liftFixedToBounded :: forall a. FixedPrim a -> BoundedPrim a
pairB :: forall a b. BoundedPrim a -> BoundedPrim b -> BoundedPrim (a, b)
pairF :: forall a b. FixedPrim a -> FixedPrim b -> FixedPrim (a, b)
runB :: forall a. BoundedPrim a -> a -> GHC.Ptr.Ptr GHC.Word.Word8 -> IO (GHC.Ptr.Ptr GHC.Word.Word8)
runF :: forall a. FixedPrim a -> a -> GHC.Ptr.Ptr GHC.Word.Word8 -> IO ()
size :: forall a. FixedPrim a -> Int
sizeBound :: forall a. BoundedPrim a -> Int
storableToF :: forall a. Foreign.Storable.Storable a => FixedPrim a
toB :: forall a. FixedPrim a -> BoundedPrim a
instance Contravariant BoundedPrim	--; Contravariant BoundedPrim
instance Contravariant FixedPrim	--; Contravariant FixedPrim
instance Monoidal BoundedPrim	--; Monoidal BoundedPrim
instance Monoidal FixedPrim	--; Monoidal FixedPrim
