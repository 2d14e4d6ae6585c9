module System.Process.Common (
  fd_stderr,
  fd_stdin,
  fd_stdout,
  mbFd,
  mbPipe,
  modifyProcessHandle,
  pfdToHandle,
  withFilePathException,
  withProcessHandle,
  System.Posix.Types.CGid,
  System.Posix.Types.GroupID,
  System.Posix.Types.UserID,
  CmdSpec (RawCommand, ShellCommand),
  CreateProcess (CreateProcess, child_group, child_user, close_fds, cmdspec, create_group, create_new_console, cwd, delegate_ctlc, detach_console, env, new_session, std_err, std_in, std_out, use_process_jobs),
  PHANDLE,
  ProcRetHandles (ProcRetHandles, hStdError, hStdInput, hStdOutput, procHandle),
  ProcessHandle (ProcessHandle, mb_delegate_ctlc, phandle, waitpidLock),
  ProcessHandle__ (ClosedHandle, OpenExtHandle, OpenHandle, phdlJobHandle, phdlProcessHandle),
  StdStream (CreatePipe, Inherit, NoStream, UseHandle),
  ) where
data CmdSpec = ShellCommand String | RawCommand FilePath [String]	-- CmdSpec ShellCommand RawCommand
data CreateProcess = CreateProcess {cmdspec :: CmdSpec, cwd :: Maybe FilePath, env :: Maybe [(String, String)], std_in :: StdStream, std_out :: StdStream, std_err :: StdStream, close_fds :: Bool, create_group :: Bool, delegate_ctlc :: Bool, detach_console :: Bool, create_new_console :: Bool, new_session :: Bool, child_group :: Maybe System.Posix.Types.GroupID, child_user :: Maybe System.Posix.Types.UserID, use_process_jobs :: Bool}	-- CreateProcess CreateProcess cmdspec cwd env std_in std_out std_err close_fds create_group delegate_ctlc detach_console create_new_console new_session child_group child_user use_process_jobs
type PHANDLE = System.Posix.Types.CPid	-- PHANDLE
data ProcRetHandles = ProcRetHandles {hStdInput :: Maybe GHC.IO.Handle.Types.Handle, hStdOutput :: Maybe GHC.IO.Handle.Types.Handle, hStdError :: Maybe GHC.IO.Handle.Types.Handle, procHandle :: ProcessHandle}	-- ProcRetHandles ProcRetHandles hStdInput hStdOutput hStdError procHandle
data ProcessHandle = ProcessHandle {phandle :: !(GHC.MVar.MVar ProcessHandle__), mb_delegate_ctlc :: !Bool, waitpidLock :: !(GHC.MVar.MVar ())}	-- ProcessHandle ProcessHandle phandle mb_delegate_ctlc waitpidLock
data ProcessHandle__ = OpenHandle {phdlProcessHandle :: PHANDLE} | OpenExtHandle {phdlProcessHandle :: PHANDLE, phdlJobHandle :: PHANDLE} | ClosedHandle GHC.IO.Exception.ExitCode	-- ProcessHandle__ OpenHandle phdlProcessHandle OpenExtHandle phdlJobHandle ClosedHandle
data StdStream = Inherit | UseHandle GHC.IO.Handle.Types.Handle | CreatePipe | NoStream	-- StdStream Inherit UseHandle CreatePipe NoStream
fd_stderr :: System.Posix.Internals.FD
fd_stdin :: System.Posix.Internals.FD
fd_stdout :: System.Posix.Internals.FD
mbFd :: String -> System.Posix.Internals.FD -> StdStream -> IO System.Posix.Internals.FD
mbPipe :: StdStream -> GHC.Ptr.Ptr System.Posix.Internals.FD -> GHC.IO.IOMode.IOMode -> IO (Maybe GHC.IO.Handle.Types.Handle)
modifyProcessHandle :: forall a. ProcessHandle -> (ProcessHandle__ -> IO (ProcessHandle__, a)) -> IO a
pfdToHandle :: GHC.Ptr.Ptr System.Posix.Internals.FD -> GHC.IO.IOMode.IOMode -> IO GHC.IO.Handle.Types.Handle
withFilePathException :: forall a. FilePath -> IO a -> IO a
withProcessHandle :: forall a. ProcessHandle -> (ProcessHandle__ -> IO a) -> IO a
instance Eq CmdSpec	--; Eq CmdSpec
instance Eq CreateProcess	--; Eq CreateProcess
instance Eq StdStream	--; Eq StdStream
instance IsString CmdSpec	--; IsString CmdSpec
instance Show CmdSpec	--; Show CmdSpec
instance Show CreateProcess	--; Show CreateProcess
instance Show StdStream	--; Show StdStream
