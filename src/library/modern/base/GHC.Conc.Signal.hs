module GHC.Conc.Signal (
  runHandlers,
  runHandlersPtr,
  setHandler,
  HandlerFun,
  Signal,
  ) where
type HandlerFun = GHC.ForeignPtr.ForeignPtr GHC.Word.Word8 -> IO ()	-- HandlerFun
type Signal = Foreign.C.Types.CInt	-- Signal
runHandlers :: GHC.ForeignPtr.ForeignPtr GHC.Word.Word8 -> Signal -> IO ()
runHandlersPtr :: GHC.Ptr.Ptr GHC.Word.Word8 -> Signal -> IO ()
setHandler :: Signal -> Maybe (HandlerFun, Data.Dynamic.Dynamic) -> IO (Maybe (HandlerFun, Data.Dynamic.Dynamic))
