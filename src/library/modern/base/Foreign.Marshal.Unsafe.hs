module Foreign.Marshal.Unsafe (
  unsafeLocalState,
  ) where
unsafeLocalState :: forall a. IO a -> a
