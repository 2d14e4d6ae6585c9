module GHC.IO (
  GHC.Base.unIO,
  bracket,
  catch,
  catchAny,
  catchException,
  evaluate,
  finally,
  getMaskingState,
  interruptible,
  ioToST,
  liftIO,
  mask,
  mask_,
  mkUserError,
  mplusIO,
  onException,
  stToIO,
  throwIO,
  uninterruptibleMask,
  uninterruptibleMask_,
  unsafeIOToST,
  unsafeSTToIO,
  unsafeUnmask,
  GHC.IO.Unsafe.noDuplicate,
  GHC.IO.Unsafe.unsafeDupableInterleaveIO,
  GHC.IO.Unsafe.unsafeDupablePerformIO,
  GHC.IO.Unsafe.unsafeInterleaveIO,
  GHC.IO.Unsafe.unsafePerformIO,
  FilePath,
  MaskingState (MaskedInterruptible, MaskedUninterruptible, Unmasked),
  GHC.Types.IO (IO),
  ) where
type FilePath = String	-- FilePath
data MaskingState = Unmasked | MaskedInterruptible | MaskedUninterruptible	-- MaskingState Unmasked MaskedInterruptible MaskedUninterruptible
bracket :: forall a b c. IO a -> (a -> IO b) -> (a -> IO c) -> IO c
catch :: forall e a. GHC.Exception.Type.Exception e => IO a -> (e -> IO a) -> IO a
catchAny :: forall a. IO a -> (forall e. GHC.Exception.Type.Exception e => e -> IO a) -> IO a
catchException :: forall e a. GHC.Exception.Type.Exception e => IO a -> (e -> IO a) -> IO a
evaluate :: forall a. a -> IO a
finally :: forall a b. IO a -> IO b -> IO a
getMaskingState :: IO MaskingState
interruptible :: forall a. IO a -> IO a
ioToST :: forall a. IO a -> GHC.ST.ST GHC.Prim.RealWorld a
liftIO :: forall a. IO a -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.ST.STret GHC.Prim.RealWorld a
mask :: forall b. ((forall a. IO a -> IO a) -> IO b) -> IO b
mask_ :: forall a. IO a -> IO a
mkUserError :: [Char] -> GHC.Exception.Type.SomeException
mplusIO :: forall a. IO a -> IO a -> IO a
onException :: forall a b. IO a -> IO b -> IO a
stToIO :: forall a. GHC.ST.ST GHC.Prim.RealWorld a -> IO a
throwIO :: forall e a. GHC.Exception.Type.Exception e => e -> IO a
uninterruptibleMask :: forall b. ((forall a. IO a -> IO a) -> IO b) -> IO b
uninterruptibleMask_ :: forall a. IO a -> IO a
unsafeIOToST :: forall a s. IO a -> GHC.ST.ST s a
unsafeSTToIO :: forall s a. GHC.ST.ST s a -> IO a
unsafeUnmask :: forall a. IO a -> IO a
instance Eq MaskingState	--; Eq MaskingState
instance Show MaskingState	--; Show MaskingState
