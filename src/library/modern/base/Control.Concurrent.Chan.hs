module Control.Concurrent.Chan (
  dupChan,
  getChanContents,
  newChan,
  readChan,
  writeChan,
  writeList2Chan,
  Chan,
  ) where
type role ChItem representational; data ChItem a = ChItem a !(Stream a)	-- ChItem ChItem
type role Chan representational; data Chan a = Chan !(GHC.MVar.MVar (Stream a)) !(GHC.MVar.MVar (Stream a))	-- Chan Chan
type Stream a = GHC.MVar.MVar (ChItem a)	-- Stream
dupChan :: forall a. Chan a -> IO (Chan a)
getChanContents :: forall a. Chan a -> IO [a]
newChan :: forall a. IO (Chan a)
readChan :: forall a. Chan a -> IO a
writeChan :: forall a. Chan a -> a -> IO ()
writeList2Chan :: forall a. Chan a -> [a] -> IO ()
instance forall a. Eq (Chan a)	--; Eq Chan
