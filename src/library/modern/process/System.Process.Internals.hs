module System.Process.Internals (
  GHC.IO.Handle.FD.fdToHandle,
  System.Process.Common.modifyProcessHandle,
  System.Process.Common.withFilePathException,
  System.Process.Common.withProcessHandle,
  createPipe,
  createPipeFd,
  createProcess_,
  interruptProcessGroupOf,
  runGenProcess_,
  translate,
  unwrapHandles,
  System.Process.Posix.closePHANDLE,
  System.Process.Posix.defaultSignal,
  System.Process.Posix.endDelegateControlC,
  System.Process.Posix.ignoreSignal,
  System.Process.Posix.mkProcessHandle,
  System.Process.Posix.runInteractiveProcess_lock,
  System.Process.Posix.startDelegateControlC,
  System.Process.Posix.stopDelegateControlC,
  System.Process.Posix.withCEnvironment,
  System.Posix.Types.CGid,
  System.Posix.Types.GroupID,
  System.Posix.Types.UserID,
  System.Process.Common.CmdSpec (RawCommand, ShellCommand),
  System.Process.Common.CreateProcess (CreateProcess, child_group, child_user, close_fds, cmdspec, create_group, create_new_console, cwd, delegate_ctlc, detach_console, env, new_session, std_err, std_in, std_out, use_process_jobs),
  System.Process.Common.PHANDLE,
  System.Process.Common.ProcRetHandles (ProcRetHandles, hStdError, hStdInput, hStdOutput, procHandle),
  System.Process.Common.ProcessHandle (ProcessHandle, mb_delegate_ctlc, phandle, waitpidLock),
  System.Process.Common.ProcessHandle__ (ClosedHandle, OpenExtHandle, OpenHandle, phdlJobHandle, phdlProcessHandle),
  System.Process.Common.StdStream (CreatePipe, Inherit, NoStream, UseHandle),
  ) where
createPipe :: IO (GHC.IO.Handle.Types.Handle, GHC.IO.Handle.Types.Handle)
createPipeFd :: IO (System.Posix.Internals.FD, System.Posix.Internals.FD)
createProcess_ :: String -> System.Process.Common.CreateProcess -> IO (Maybe GHC.IO.Handle.Types.Handle, Maybe GHC.IO.Handle.Types.Handle, Maybe GHC.IO.Handle.Types.Handle, System.Process.Common.ProcessHandle)
interruptProcessGroupOf :: System.Process.Common.ProcessHandle -> IO ()
runGenProcess_ :: String -> System.Process.Common.CreateProcess -> Maybe Foreign.C.Types.CLong -> Maybe Foreign.C.Types.CLong -> IO (Maybe GHC.IO.Handle.Types.Handle, Maybe GHC.IO.Handle.Types.Handle, Maybe GHC.IO.Handle.Types.Handle, System.Process.Common.ProcessHandle)
translate :: String -> String
unwrapHandles :: System.Process.Common.ProcRetHandles -> (Maybe GHC.IO.Handle.Types.Handle, Maybe GHC.IO.Handle.Types.Handle, Maybe GHC.IO.Handle.Types.Handle, System.Process.Common.ProcessHandle)
