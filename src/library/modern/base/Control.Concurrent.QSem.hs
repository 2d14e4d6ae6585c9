module Control.Concurrent.QSem (
  newQSem,
  signalQSem,
  waitQSem,
  QSem,
  ) where
newtype QSem = QSem (GHC.MVar.MVar (Int, [GHC.MVar.MVar ()], [GHC.MVar.MVar ()]))	-- QSem QSem
newQSem :: Int -> IO QSem
signalQSem :: QSem -> IO ()
waitQSem :: QSem -> IO ()
