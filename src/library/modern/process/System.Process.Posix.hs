module System.Process.Posix (
  closePHANDLE,
  createPipeInternal,
  createPipeInternalFd,
  createProcess_Internal,
  defaultSignal,
  endDelegateControlC,
  ignoreSignal,
  interruptProcessGroupOfInternal,
  isDefaultSignal,
  mkProcessHandle,
  runInteractiveProcess_lock,
  startDelegateControlC,
  stopDelegateControlC,
  translateInternal,
  withCEnvironment,
  ) where
closePHANDLE :: System.Process.Common.PHANDLE -> IO ()
createPipeInternal :: IO (GHC.IO.Handle.Types.Handle, GHC.IO.Handle.Types.Handle)
createPipeInternalFd :: IO (System.Posix.Internals.FD, System.Posix.Internals.FD)
createProcess_Internal :: String -> System.Process.Common.CreateProcess -> IO System.Process.Common.ProcRetHandles
defaultSignal :: Foreign.C.Types.CLong
endDelegateControlC :: GHC.IO.Exception.ExitCode -> IO ()
ignoreSignal :: Foreign.C.Types.CLong
interruptProcessGroupOfInternal :: System.Process.Common.ProcessHandle -> IO ()
isDefaultSignal :: Foreign.C.Types.CLong -> Bool
mkProcessHandle :: System.Process.Common.PHANDLE -> Bool -> IO System.Process.Common.ProcessHandle
runInteractiveProcess_lock :: GHC.MVar.MVar ()
startDelegateControlC :: IO ()
stopDelegateControlC :: IO ()
translateInternal :: String -> String
withCEnvironment :: forall a. [(String, String)] -> (GHC.Ptr.Ptr Foreign.C.String.CString -> IO a) -> IO a
