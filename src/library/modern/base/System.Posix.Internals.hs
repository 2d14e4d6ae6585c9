module System.Posix.Internals (
  c_access,
  c_chmod,
  c_close,
  c_creat,
  c_dup,
  c_dup2,
  c_fcntl_lock,
  c_fcntl_read,
  c_fcntl_write,
  c_fork,
  c_fstat,
  c_ftruncate,
  c_getpid,
  c_isatty,
  c_lflag,
  c_link,
  c_lseek,
  c_mkfifo,
  c_open,
  c_pipe,
  c_read,
  c_s_isblk,
  c_s_ischr,
  c_s_isdir,
  c_s_isfifo,
  c_s_isreg,
  c_s_issock,
  c_safe_open,
  c_safe_read,
  c_safe_write,
  c_sigaddset,
  c_sigemptyset,
  c_sigprocmask,
  c_stat,
  c_tcgetattr,
  c_tcsetattr,
  c_umask,
  c_unlink,
  c_utime,
  c_waitpid,
  c_write,
  const_echo,
  const_f_getfl,
  const_f_setfd,
  const_f_setfl,
  const_fd_cloexec,
  const_icanon,
  const_sig_block,
  const_sig_setmask,
  const_sigttou,
  const_tcsanow,
  const_vmin,
  const_vtime,
  dEFAULT_BUFFER_SIZE,
  fdFileSize,
  fdGetMode,
  fdStat,
  fdType,
  fileType,
  getEcho,
  get_saved_termios,
  ioe_unknownfiletype,
  lstat,
  newFilePath,
  o_APPEND,
  o_BINARY,
  o_CREAT,
  o_EXCL,
  o_NOCTTY,
  o_NONBLOCK,
  o_RDONLY,
  o_RDWR,
  o_TRUNC,
  o_WRONLY,
  peekFilePath,
  peekFilePathLen,
  poke_c_lflag,
  ptr_c_cc,
  puts,
  sEEK_CUR,
  sEEK_END,
  sEEK_SET,
  s_isblk,
  s_ischr,
  s_isdir,
  s_isfifo,
  s_isreg,
  s_issock,
  setCloseOnExec,
  setCooked,
  setEcho,
  setNonBlockingFD,
  set_saved_termios,
  sizeof_sigset_t,
  sizeof_stat,
  sizeof_termios,
  st_dev,
  st_ino,
  st_mode,
  st_mtime,
  st_size,
  statGetType,
  tcSetAttr,
  withFilePath,
  CFLock,
  CFilePath,
  CGroup,
  CLconv,
  CPasswd,
  CSigaction,
  CSigset,
  CStat,
  CTermios,
  CTm,
  CTms,
  CUtimbuf,
  CUtsname,
  FD,
  ) where
data CFLock	-- CFLock
type CFilePath = Foreign.C.String.CString	-- CFilePath
data CGroup	-- CGroup
data CLconv	-- CLconv
data CPasswd	-- CPasswd
data CSigaction	-- CSigaction
data CSigset	-- CSigset
data CStat	-- CStat
data CTermios	-- CTermios
data CTm	-- CTm
data CTms	-- CTms
data CUtimbuf	-- CUtimbuf
data CUtsname	-- CUtsname
type FD = Foreign.C.Types.CInt	-- FD
c_access :: Foreign.C.String.CString -> Foreign.C.Types.CInt -> IO Foreign.C.Types.CInt
c_chmod :: Foreign.C.String.CString -> System.Posix.Types.CMode -> IO Foreign.C.Types.CInt
c_close :: Foreign.C.Types.CInt -> IO Foreign.C.Types.CInt
c_creat :: Foreign.C.String.CString -> System.Posix.Types.CMode -> IO Foreign.C.Types.CInt
c_dup :: Foreign.C.Types.CInt -> IO Foreign.C.Types.CInt
c_dup2 :: Foreign.C.Types.CInt -> Foreign.C.Types.CInt -> IO Foreign.C.Types.CInt
c_fcntl_lock :: Foreign.C.Types.CInt -> Foreign.C.Types.CInt -> GHC.Ptr.Ptr CFLock -> IO Foreign.C.Types.CInt
c_fcntl_read :: Foreign.C.Types.CInt -> Foreign.C.Types.CInt -> IO Foreign.C.Types.CInt
c_fcntl_write :: Foreign.C.Types.CInt -> Foreign.C.Types.CInt -> Foreign.C.Types.CLong -> IO Foreign.C.Types.CInt
c_fork :: IO System.Posix.Types.CPid
c_fstat :: Foreign.C.Types.CInt -> GHC.Ptr.Ptr CStat -> IO Foreign.C.Types.CInt
c_ftruncate :: Foreign.C.Types.CInt -> System.Posix.Types.COff -> IO Foreign.C.Types.CInt
c_getpid :: IO System.Posix.Types.CPid
c_isatty :: Foreign.C.Types.CInt -> IO Foreign.C.Types.CInt
c_lflag :: GHC.Ptr.Ptr CTermios -> IO System.Posix.Types.CTcflag
c_link :: Foreign.C.String.CString -> Foreign.C.String.CString -> IO Foreign.C.Types.CInt
c_lseek :: Foreign.C.Types.CInt -> System.Posix.Types.COff -> Foreign.C.Types.CInt -> IO System.Posix.Types.COff
c_mkfifo :: Foreign.C.String.CString -> System.Posix.Types.CMode -> IO Foreign.C.Types.CInt
c_open :: CFilePath -> Foreign.C.Types.CInt -> System.Posix.Types.CMode -> IO Foreign.C.Types.CInt
c_pipe :: GHC.Ptr.Ptr Foreign.C.Types.CInt -> IO Foreign.C.Types.CInt
c_read :: Foreign.C.Types.CInt -> GHC.Ptr.Ptr GHC.Word.Word8 -> Foreign.C.Types.CSize -> IO System.Posix.Types.CSsize
c_s_isblk :: System.Posix.Types.CMode -> Foreign.C.Types.CInt
c_s_ischr :: System.Posix.Types.CMode -> Foreign.C.Types.CInt
c_s_isdir :: System.Posix.Types.CMode -> Foreign.C.Types.CInt
c_s_isfifo :: System.Posix.Types.CMode -> Foreign.C.Types.CInt
c_s_isreg :: System.Posix.Types.CMode -> Foreign.C.Types.CInt
c_s_issock :: System.Posix.Types.CMode -> Foreign.C.Types.CInt
c_safe_open :: CFilePath -> Foreign.C.Types.CInt -> System.Posix.Types.CMode -> IO Foreign.C.Types.CInt
c_safe_read :: Foreign.C.Types.CInt -> GHC.Ptr.Ptr GHC.Word.Word8 -> Foreign.C.Types.CSize -> IO System.Posix.Types.CSsize
c_safe_write :: Foreign.C.Types.CInt -> GHC.Ptr.Ptr GHC.Word.Word8 -> Foreign.C.Types.CSize -> IO System.Posix.Types.CSsize
c_sigaddset :: GHC.Ptr.Ptr CSigset -> Foreign.C.Types.CInt -> IO Foreign.C.Types.CInt
c_sigemptyset :: GHC.Ptr.Ptr CSigset -> IO Foreign.C.Types.CInt
c_sigprocmask :: Foreign.C.Types.CInt -> GHC.Ptr.Ptr CSigset -> GHC.Ptr.Ptr CSigset -> IO Foreign.C.Types.CInt
c_stat :: CFilePath -> GHC.Ptr.Ptr CStat -> IO Foreign.C.Types.CInt
c_tcgetattr :: Foreign.C.Types.CInt -> GHC.Ptr.Ptr CTermios -> IO Foreign.C.Types.CInt
c_tcsetattr :: Foreign.C.Types.CInt -> Foreign.C.Types.CInt -> GHC.Ptr.Ptr CTermios -> IO Foreign.C.Types.CInt
c_umask :: System.Posix.Types.CMode -> IO System.Posix.Types.CMode
c_unlink :: Foreign.C.String.CString -> IO Foreign.C.Types.CInt
c_utime :: Foreign.C.String.CString -> GHC.Ptr.Ptr CUtimbuf -> IO Foreign.C.Types.CInt
c_waitpid :: System.Posix.Types.CPid -> GHC.Ptr.Ptr Foreign.C.Types.CInt -> Foreign.C.Types.CInt -> IO System.Posix.Types.CPid
c_write :: Foreign.C.Types.CInt -> GHC.Ptr.Ptr GHC.Word.Word8 -> Foreign.C.Types.CSize -> IO System.Posix.Types.CSsize
const_echo :: Foreign.C.Types.CInt
const_f_getfl :: Foreign.C.Types.CInt
const_f_setfd :: Foreign.C.Types.CInt
const_f_setfl :: Foreign.C.Types.CInt
const_fd_cloexec :: Foreign.C.Types.CLong
const_icanon :: Foreign.C.Types.CInt
const_sig_block :: Foreign.C.Types.CInt
const_sig_setmask :: Foreign.C.Types.CInt
const_sigttou :: Foreign.C.Types.CInt
const_tcsanow :: Foreign.C.Types.CInt
const_vmin :: Foreign.C.Types.CInt
const_vtime :: Foreign.C.Types.CInt
dEFAULT_BUFFER_SIZE :: Int
fdFileSize :: FD -> IO Integer
fdGetMode :: FD -> IO GHC.IO.IOMode.IOMode
fdStat :: FD -> IO (GHC.IO.Device.IODeviceType, System.Posix.Types.CDev, System.Posix.Types.CIno)
fdType :: FD -> IO GHC.IO.Device.IODeviceType
fileType :: FilePath -> IO GHC.IO.Device.IODeviceType
getEcho :: FD -> IO Bool
get_saved_termios :: Foreign.C.Types.CInt -> IO (GHC.Ptr.Ptr CTermios)
ioe_unknownfiletype :: GHC.IO.Exception.IOException
lstat :: CFilePath -> GHC.Ptr.Ptr CStat -> IO Foreign.C.Types.CInt
newFilePath :: FilePath -> IO Foreign.C.String.CString
o_APPEND :: Foreign.C.Types.CInt
o_BINARY :: Foreign.C.Types.CInt
o_CREAT :: Foreign.C.Types.CInt
o_EXCL :: Foreign.C.Types.CInt
o_NOCTTY :: Foreign.C.Types.CInt
o_NONBLOCK :: Foreign.C.Types.CInt
o_RDONLY :: Foreign.C.Types.CInt
o_RDWR :: Foreign.C.Types.CInt
o_TRUNC :: Foreign.C.Types.CInt
o_WRONLY :: Foreign.C.Types.CInt
peekFilePath :: Foreign.C.String.CString -> IO FilePath
peekFilePathLen :: Foreign.C.String.CStringLen -> IO FilePath
poke_c_lflag :: GHC.Ptr.Ptr CTermios -> System.Posix.Types.CTcflag -> IO ()
ptr_c_cc :: GHC.Ptr.Ptr CTermios -> IO (GHC.Ptr.Ptr GHC.Word.Word8)
puts :: String -> IO ()
sEEK_CUR :: Foreign.C.Types.CInt
sEEK_END :: Foreign.C.Types.CInt
sEEK_SET :: Foreign.C.Types.CInt
s_isblk :: System.Posix.Types.CMode -> Bool
s_ischr :: System.Posix.Types.CMode -> Bool
s_isdir :: System.Posix.Types.CMode -> Bool
s_isfifo :: System.Posix.Types.CMode -> Bool
s_isreg :: System.Posix.Types.CMode -> Bool
s_issock :: System.Posix.Types.CMode -> Bool
setCloseOnExec :: FD -> IO ()
setCooked :: FD -> Bool -> IO ()
setEcho :: FD -> Bool -> IO ()
setNonBlockingFD :: FD -> Bool -> IO ()
set_saved_termios :: Foreign.C.Types.CInt -> GHC.Ptr.Ptr CTermios -> IO ()
sizeof_sigset_t :: Int
sizeof_stat :: Int
sizeof_termios :: Int
st_dev :: GHC.Ptr.Ptr CStat -> IO System.Posix.Types.CDev
st_ino :: GHC.Ptr.Ptr CStat -> IO System.Posix.Types.CIno
st_mode :: GHC.Ptr.Ptr CStat -> IO System.Posix.Types.CMode
st_mtime :: GHC.Ptr.Ptr CStat -> IO Foreign.C.Types.CTime
st_size :: GHC.Ptr.Ptr CStat -> IO System.Posix.Types.COff
statGetType :: GHC.Ptr.Ptr CStat -> IO GHC.IO.Device.IODeviceType
tcSetAttr :: forall a. FD -> (GHC.Ptr.Ptr CTermios -> IO a) -> IO a
withFilePath :: forall a. FilePath -> (Foreign.C.String.CString -> IO a) -> IO a
