module GHC.IO.SubSystem (
  (<!>),
  conditional,
  ioSubSystem,
  isWindowsNativeIO,
  whenIoSubSystem,
  withIoSubSystem,
  withIoSubSystem',
  GHC.RTS.Flags.IoSubSystem (IoNative, IoPOSIX),
  ) where
(<!>) :: forall a. a -> a -> a; infixl 7 <!>
conditional :: forall a. a -> a -> a
ioSubSystem :: GHC.RTS.Flags.IoSubSystem
isWindowsNativeIO :: Bool
whenIoSubSystem :: GHC.RTS.Flags.IoSubSystem -> IO () -> IO ()
withIoSubSystem :: forall a. (GHC.RTS.Flags.IoSubSystem -> IO a) -> IO a
withIoSubSystem' :: forall a. (GHC.RTS.Flags.IoSubSystem -> a) -> a
