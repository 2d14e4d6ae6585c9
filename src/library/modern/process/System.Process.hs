module System.Process (
  callCommand,
  callProcess,
  cleanupProcess,
  createProcess,
  getCurrentPid,
  getPid,
  getProcessExitCode,
  proc,
  rawSystem,
  readCreateProcess,
  readCreateProcessWithExitCode,
  readProcess,
  readProcessWithExitCode,
  runCommand,
  runInteractiveCommand,
  runInteractiveProcess,
  runProcess,
  shell,
  showCommandForUser,
  spawnCommand,
  spawnProcess,
  system,
  terminateProcess,
  waitForProcess,
  withCreateProcess,
  System.Process.Internals.createPipe,
  System.Process.Internals.createPipeFd,
  System.Process.Internals.createProcess_,
  System.Process.Internals.interruptProcessGroupOf,
  Pid,
  System.Process.Common.CmdSpec (RawCommand, ShellCommand),
  System.Process.Common.CreateProcess (CreateProcess, child_group, child_user, close_fds, cmdspec, create_group, create_new_console, cwd, delegate_ctlc, detach_console, env, new_session, std_err, std_in, std_out, use_process_jobs),
  System.Process.Common.ProcessHandle,
  System.Process.Common.StdStream (CreatePipe, Inherit, NoStream, UseHandle),
  ) where
type Pid = System.Posix.Types.CPid	-- Pid
callCommand :: String -> IO ()
callProcess :: FilePath -> [String] -> IO ()
cleanupProcess :: (Maybe GHC.IO.Handle.Types.Handle, Maybe GHC.IO.Handle.Types.Handle, Maybe GHC.IO.Handle.Types.Handle, System.Process.Common.ProcessHandle) -> IO ()
createProcess :: System.Process.Common.CreateProcess -> IO (Maybe GHC.IO.Handle.Types.Handle, Maybe GHC.IO.Handle.Types.Handle, Maybe GHC.IO.Handle.Types.Handle, System.Process.Common.ProcessHandle)
getCurrentPid :: IO Pid
getPid :: System.Process.Common.ProcessHandle -> IO (Maybe Pid)
getProcessExitCode :: System.Process.Common.ProcessHandle -> IO (Maybe GHC.IO.Exception.ExitCode)
proc :: FilePath -> [String] -> System.Process.Common.CreateProcess
rawSystem :: String -> [String] -> IO GHC.IO.Exception.ExitCode
readCreateProcess :: System.Process.Common.CreateProcess -> String -> IO String
readCreateProcessWithExitCode :: System.Process.Common.CreateProcess -> String -> IO (GHC.IO.Exception.ExitCode, String, String)
readProcess :: FilePath -> [String] -> String -> IO String
readProcessWithExitCode :: FilePath -> [String] -> String -> IO (GHC.IO.Exception.ExitCode, String, String)
runCommand :: String -> IO System.Process.Common.ProcessHandle
runInteractiveCommand :: String -> IO (GHC.IO.Handle.Types.Handle, GHC.IO.Handle.Types.Handle, GHC.IO.Handle.Types.Handle, System.Process.Common.ProcessHandle)
runInteractiveProcess :: FilePath -> [String] -> Maybe FilePath -> Maybe [(String, String)] -> IO (GHC.IO.Handle.Types.Handle, GHC.IO.Handle.Types.Handle, GHC.IO.Handle.Types.Handle, System.Process.Common.ProcessHandle)
runProcess :: FilePath -> [String] -> Maybe FilePath -> Maybe [(String, String)] -> Maybe GHC.IO.Handle.Types.Handle -> Maybe GHC.IO.Handle.Types.Handle -> Maybe GHC.IO.Handle.Types.Handle -> IO System.Process.Common.ProcessHandle
shell :: String -> System.Process.Common.CreateProcess
showCommandForUser :: FilePath -> [String] -> String
spawnCommand :: String -> IO System.Process.Common.ProcessHandle
spawnProcess :: FilePath -> [String] -> IO System.Process.Common.ProcessHandle
system :: String -> IO GHC.IO.Exception.ExitCode
terminateProcess :: System.Process.Common.ProcessHandle -> IO ()
waitForProcess :: System.Process.Common.ProcessHandle -> IO GHC.IO.Exception.ExitCode
withCreateProcess :: forall a. System.Process.Common.CreateProcess -> (Maybe GHC.IO.Handle.Types.Handle -> Maybe GHC.IO.Handle.Types.Handle -> Maybe GHC.IO.Handle.Types.Handle -> System.Process.Common.ProcessHandle -> IO a) -> IO a
