module GHC.IO.Device (
  IODevice (close, devType, dup, dup2, getEcho, getSize, isSeekable, isTerminal, ready, seek, setEcho, setRaw, setSize, tell),
  IODeviceType (Directory, RawDevice, RegularFile, Stream),
  RawIO (read, readNonBlocking, write, writeNonBlocking),
  SeekMode (AbsoluteSeek, RelativeSeek, SeekFromEnd),
  ) where
class IODevice a where {ready :: a -> Bool -> Int -> IO Bool; close :: a -> IO (); isTerminal :: a -> IO Bool; isSeekable :: a -> IO Bool; seek :: a -> SeekMode -> Integer -> IO Integer; tell :: a -> IO Integer; getSize :: a -> IO Integer; setSize :: a -> Integer -> IO (); setEcho :: a -> Bool -> IO (); getEcho :: a -> IO Bool; setRaw :: a -> Bool -> IO (); devType :: a -> IO IODeviceType; dup :: a -> IO a; dup2 :: a -> a -> IO a}	-- IODevice ready close isTerminal isSeekable seek tell getSize setSize setEcho getEcho setRaw devType dup dup2
data IODeviceType = Directory | Stream | RegularFile | RawDevice	-- IODeviceType Directory Stream RegularFile RawDevice
class RawIO a where {read :: a -> GHC.Ptr.Ptr GHC.Word.Word8 -> GHC.Word.Word64 -> Int -> IO Int; readNonBlocking :: a -> GHC.Ptr.Ptr GHC.Word.Word8 -> GHC.Word.Word64 -> Int -> IO (Maybe Int); write :: a -> GHC.Ptr.Ptr GHC.Word.Word8 -> GHC.Word.Word64 -> Int -> IO (); writeNonBlocking :: a -> GHC.Ptr.Ptr GHC.Word.Word8 -> GHC.Word.Word64 -> Int -> IO Int}	-- RawIO read readNonBlocking write writeNonBlocking
data SeekMode = AbsoluteSeek | RelativeSeek | SeekFromEnd	-- SeekMode AbsoluteSeek RelativeSeek SeekFromEnd
instance Enum SeekMode	--; Enum SeekMode
instance Eq IODeviceType	--; Eq IODeviceType
instance Eq SeekMode	--; Eq SeekMode
instance GHC.Ix.Ix SeekMode	--; Ix SeekMode
instance Ord SeekMode	--; Ord SeekMode
instance Read SeekMode	--; Read SeekMode
instance Show SeekMode	--; Show SeekMode
