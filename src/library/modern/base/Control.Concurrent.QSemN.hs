module Control.Concurrent.QSemN (
  newQSemN,
  signalQSemN,
  waitQSemN,
  QSemN,
  ) where
type role MaybeMV representational; data MaybeMV a = JustMV !(GHC.MVar.MVar a) | NothingMV	-- MaybeMV JustMV NothingMV
data QSemN = QSemN !(GHC.IORef.IORef (Int, [(Int, GHC.MVar.MVar ())], [(Int, GHC.MVar.MVar ())]))	-- QSemN QSemN
newQSemN :: Int -> IO QSemN
signalQSemN :: QSemN -> Int -> IO ()
waitQSemN :: QSemN -> Int -> IO ()
