module System.Posix.Types (
  ByteCount,
  CBlkCnt (CBlkCnt),
  CBlkSize (CBlkSize),
  CCc (CCc),
  CClockId (CClockId),
  CDev (CDev),
  CFsBlkCnt (CFsBlkCnt),
  CFsFilCnt (CFsFilCnt),
  CGid (CGid),
  CId (CId),
  CIno (CIno),
  CKey (CKey),
  CMode (CMode),
  CNfds (CNfds),
  CNlink (CNlink),
  COff (COff),
  CPid (CPid),
  CRLim (CRLim),
  CSocklen (CSocklen),
  CSpeed (CSpeed),
  CSsize (CSsize),
  CTcflag (CTcflag),
  CTimer (CTimer),
  CUid (CUid),
  ClockTick,
  DeviceID,
  EpochTime,
  Fd (Fd),
  FileID,
  FileMode,
  FileOffset,
  GroupID,
  Limit,
  LinkCount,
  ProcessGroupID,
  ProcessID,
  UserID,
  ) where
type ByteCount = Foreign.C.Types.CSize	-- ByteCount
newtype CBlkCnt = CBlkCnt GHC.Int.Int64	-- CBlkCnt CBlkCnt
newtype CBlkSize = CBlkSize GHC.Int.Int64	-- CBlkSize CBlkSize
newtype CCc = CCc GHC.Word.Word8	-- CCc CCc
newtype CClockId = CClockId GHC.Int.Int32	-- CClockId CClockId
newtype CDev = CDev GHC.Word.Word64	-- CDev CDev
newtype CFsBlkCnt = CFsBlkCnt GHC.Word.Word64	-- CFsBlkCnt CFsBlkCnt
newtype CFsFilCnt = CFsFilCnt GHC.Word.Word64	-- CFsFilCnt CFsFilCnt
newtype CGid = CGid GHC.Word.Word32	-- CGid CGid
newtype CId = CId GHC.Word.Word32	-- CId CId
newtype CIno = CIno GHC.Word.Word64	-- CIno CIno
newtype CKey = CKey GHC.Int.Int32	-- CKey CKey
newtype CMode = CMode GHC.Word.Word32	-- CMode CMode
newtype CNfds = CNfds GHC.Word.Word64	-- CNfds CNfds
newtype CNlink = CNlink GHC.Word.Word64	-- CNlink CNlink
newtype COff = COff GHC.Int.Int64	-- COff COff
newtype CPid = CPid GHC.Int.Int32	-- CPid CPid
newtype CRLim = CRLim GHC.Word.Word64	-- CRLim CRLim
newtype CSocklen = CSocklen GHC.Word.Word32	-- CSocklen CSocklen
newtype CSpeed = CSpeed GHC.Word.Word32	-- CSpeed CSpeed
newtype CSsize = CSsize GHC.Int.Int64	-- CSsize CSsize
newtype CTcflag = CTcflag GHC.Word.Word32	-- CTcflag CTcflag
newtype CTimer = CTimer (GHC.Ptr.Ptr ())	-- CTimer CTimer
newtype CUid = CUid GHC.Word.Word32	-- CUid CUid
type ClockTick = Foreign.C.Types.CClock	-- ClockTick
type DeviceID = CDev	-- DeviceID
type EpochTime = Foreign.C.Types.CTime	-- EpochTime
newtype Fd = Fd Foreign.C.Types.CInt	-- Fd Fd
type FileID = CIno	-- FileID
type FileMode = CMode	-- FileMode
type FileOffset = COff	-- FileOffset
type GroupID = CGid	-- GroupID
type Limit = Foreign.C.Types.CLong	-- Limit
type LinkCount = CNlink	-- LinkCount
type ProcessGroupID = CPid	-- ProcessGroupID
type ProcessID = CPid	-- ProcessID
type UserID = CUid	-- UserID
instance Data.Bits.Bits CBlkCnt	--; Bits CBlkCnt
instance Data.Bits.Bits CBlkSize	--; Bits CBlkSize
instance Data.Bits.Bits CClockId	--; Bits CClockId
instance Data.Bits.Bits CDev	--; Bits CDev
instance Data.Bits.Bits CFsBlkCnt	--; Bits CFsBlkCnt
instance Data.Bits.Bits CFsFilCnt	--; Bits CFsFilCnt
instance Data.Bits.Bits CGid	--; Bits CGid
instance Data.Bits.Bits CId	--; Bits CId
instance Data.Bits.Bits CIno	--; Bits CIno
instance Data.Bits.Bits CKey	--; Bits CKey
instance Data.Bits.Bits CMode	--; Bits CMode
instance Data.Bits.Bits CNfds	--; Bits CNfds
instance Data.Bits.Bits CNlink	--; Bits CNlink
instance Data.Bits.Bits COff	--; Bits COff
instance Data.Bits.Bits CPid	--; Bits CPid
instance Data.Bits.Bits CRLim	--; Bits CRLim
instance Data.Bits.Bits CSocklen	--; Bits CSocklen
instance Data.Bits.Bits CSsize	--; Bits CSsize
instance Data.Bits.Bits CTcflag	--; Bits CTcflag
instance Data.Bits.Bits CUid	--; Bits CUid
instance Data.Bits.Bits Fd	--; Bits Fd
instance Bounded CBlkCnt	--; Bounded CBlkCnt
instance Bounded CBlkSize	--; Bounded CBlkSize
instance Bounded CClockId	--; Bounded CClockId
instance Bounded CDev	--; Bounded CDev
instance Bounded CFsBlkCnt	--; Bounded CFsBlkCnt
instance Bounded CFsFilCnt	--; Bounded CFsFilCnt
instance Bounded CGid	--; Bounded CGid
instance Bounded CId	--; Bounded CId
instance Bounded CIno	--; Bounded CIno
instance Bounded CKey	--; Bounded CKey
instance Bounded CMode	--; Bounded CMode
instance Bounded CNfds	--; Bounded CNfds
instance Bounded CNlink	--; Bounded CNlink
instance Bounded COff	--; Bounded COff
instance Bounded CPid	--; Bounded CPid
instance Bounded CRLim	--; Bounded CRLim
instance Bounded CSocklen	--; Bounded CSocklen
instance Bounded CSsize	--; Bounded CSsize
instance Bounded CTcflag	--; Bounded CTcflag
instance Bounded CUid	--; Bounded CUid
instance Bounded Fd	--; Bounded Fd
instance Enum CBlkCnt	--; Enum CBlkCnt
instance Enum CBlkSize	--; Enum CBlkSize
instance Enum CCc	--; Enum CCc
instance Enum CClockId	--; Enum CClockId
instance Enum CDev	--; Enum CDev
instance Enum CFsBlkCnt	--; Enum CFsBlkCnt
instance Enum CFsFilCnt	--; Enum CFsFilCnt
instance Enum CGid	--; Enum CGid
instance Enum CId	--; Enum CId
instance Enum CIno	--; Enum CIno
instance Enum CKey	--; Enum CKey
instance Enum CMode	--; Enum CMode
instance Enum CNfds	--; Enum CNfds
instance Enum CNlink	--; Enum CNlink
instance Enum COff	--; Enum COff
instance Enum CPid	--; Enum CPid
instance Enum CRLim	--; Enum CRLim
instance Enum CSocklen	--; Enum CSocklen
instance Enum CSpeed	--; Enum CSpeed
instance Enum CSsize	--; Enum CSsize
instance Enum CTcflag	--; Enum CTcflag
instance Enum CUid	--; Enum CUid
instance Enum Fd	--; Enum Fd
instance Eq CBlkCnt	--; Eq CBlkCnt
instance Eq CBlkSize	--; Eq CBlkSize
instance Eq CCc	--; Eq CCc
instance Eq CClockId	--; Eq CClockId
instance Eq CDev	--; Eq CDev
instance Eq CFsBlkCnt	--; Eq CFsBlkCnt
instance Eq CFsFilCnt	--; Eq CFsFilCnt
instance Eq CGid	--; Eq CGid
instance Eq CId	--; Eq CId
instance Eq CIno	--; Eq CIno
instance Eq CKey	--; Eq CKey
instance Eq CMode	--; Eq CMode
instance Eq CNfds	--; Eq CNfds
instance Eq CNlink	--; Eq CNlink
instance Eq COff	--; Eq COff
instance Eq CPid	--; Eq CPid
instance Eq CRLim	--; Eq CRLim
instance Eq CSocklen	--; Eq CSocklen
instance Eq CSpeed	--; Eq CSpeed
instance Eq CSsize	--; Eq CSsize
instance Eq CTcflag	--; Eq CTcflag
instance Eq CTimer	--; Eq CTimer
instance Eq CUid	--; Eq CUid
instance Eq Fd	--; Eq Fd
instance Data.Bits.FiniteBits CBlkCnt	--; FiniteBits CBlkCnt
instance Data.Bits.FiniteBits CBlkSize	--; FiniteBits CBlkSize
instance Data.Bits.FiniteBits CClockId	--; FiniteBits CClockId
instance Data.Bits.FiniteBits CDev	--; FiniteBits CDev
instance Data.Bits.FiniteBits CFsBlkCnt	--; FiniteBits CFsBlkCnt
instance Data.Bits.FiniteBits CFsFilCnt	--; FiniteBits CFsFilCnt
instance Data.Bits.FiniteBits CGid	--; FiniteBits CGid
instance Data.Bits.FiniteBits CId	--; FiniteBits CId
instance Data.Bits.FiniteBits CIno	--; FiniteBits CIno
instance Data.Bits.FiniteBits CKey	--; FiniteBits CKey
instance Data.Bits.FiniteBits CMode	--; FiniteBits CMode
instance Data.Bits.FiniteBits CNfds	--; FiniteBits CNfds
instance Data.Bits.FiniteBits CNlink	--; FiniteBits CNlink
instance Data.Bits.FiniteBits COff	--; FiniteBits COff
instance Data.Bits.FiniteBits CPid	--; FiniteBits CPid
instance Data.Bits.FiniteBits CRLim	--; FiniteBits CRLim
instance Data.Bits.FiniteBits CSocklen	--; FiniteBits CSocklen
instance Data.Bits.FiniteBits CSsize	--; FiniteBits CSsize
instance Data.Bits.FiniteBits CTcflag	--; FiniteBits CTcflag
instance Data.Bits.FiniteBits CUid	--; FiniteBits CUid
instance Data.Bits.FiniteBits Fd	--; FiniteBits Fd
instance Integral CBlkCnt	--; Integral CBlkCnt
instance Integral CBlkSize	--; Integral CBlkSize
instance Integral CClockId	--; Integral CClockId
instance Integral CDev	--; Integral CDev
instance Integral CFsBlkCnt	--; Integral CFsBlkCnt
instance Integral CFsFilCnt	--; Integral CFsFilCnt
instance Integral CGid	--; Integral CGid
instance Integral CId	--; Integral CId
instance Integral CIno	--; Integral CIno
instance Integral CKey	--; Integral CKey
instance Integral CMode	--; Integral CMode
instance Integral CNfds	--; Integral CNfds
instance Integral CNlink	--; Integral CNlink
instance Integral COff	--; Integral COff
instance Integral CPid	--; Integral CPid
instance Integral CRLim	--; Integral CRLim
instance Integral CSocklen	--; Integral CSocklen
instance Integral CSsize	--; Integral CSsize
instance Integral CTcflag	--; Integral CTcflag
instance Integral CUid	--; Integral CUid
instance Integral Fd	--; Integral Fd
instance Num CBlkCnt	--; Num CBlkCnt
instance Num CBlkSize	--; Num CBlkSize
instance Num CCc	--; Num CCc
instance Num CClockId	--; Num CClockId
instance Num CDev	--; Num CDev
instance Num CFsBlkCnt	--; Num CFsBlkCnt
instance Num CFsFilCnt	--; Num CFsFilCnt
instance Num CGid	--; Num CGid
instance Num CId	--; Num CId
instance Num CIno	--; Num CIno
instance Num CKey	--; Num CKey
instance Num CMode	--; Num CMode
instance Num CNfds	--; Num CNfds
instance Num CNlink	--; Num CNlink
instance Num COff	--; Num COff
instance Num CPid	--; Num CPid
instance Num CRLim	--; Num CRLim
instance Num CSocklen	--; Num CSocklen
instance Num CSpeed	--; Num CSpeed
instance Num CSsize	--; Num CSsize
instance Num CTcflag	--; Num CTcflag
instance Num CUid	--; Num CUid
instance Num Fd	--; Num Fd
instance Ord CBlkCnt	--; Ord CBlkCnt
instance Ord CBlkSize	--; Ord CBlkSize
instance Ord CCc	--; Ord CCc
instance Ord CClockId	--; Ord CClockId
instance Ord CDev	--; Ord CDev
instance Ord CFsBlkCnt	--; Ord CFsBlkCnt
instance Ord CFsFilCnt	--; Ord CFsFilCnt
instance Ord CGid	--; Ord CGid
instance Ord CId	--; Ord CId
instance Ord CIno	--; Ord CIno
instance Ord CKey	--; Ord CKey
instance Ord CMode	--; Ord CMode
instance Ord CNfds	--; Ord CNfds
instance Ord CNlink	--; Ord CNlink
instance Ord COff	--; Ord COff
instance Ord CPid	--; Ord CPid
instance Ord CRLim	--; Ord CRLim
instance Ord CSocklen	--; Ord CSocklen
instance Ord CSpeed	--; Ord CSpeed
instance Ord CSsize	--; Ord CSsize
instance Ord CTcflag	--; Ord CTcflag
instance Ord CTimer	--; Ord CTimer
instance Ord CUid	--; Ord CUid
instance Ord Fd	--; Ord Fd
instance Read CBlkCnt	--; Read CBlkCnt
instance Read CBlkSize	--; Read CBlkSize
instance Read CCc	--; Read CCc
instance Read CClockId	--; Read CClockId
instance Read CDev	--; Read CDev
instance Read CFsBlkCnt	--; Read CFsBlkCnt
instance Read CFsFilCnt	--; Read CFsFilCnt
instance Read CGid	--; Read CGid
instance Read CId	--; Read CId
instance Read CIno	--; Read CIno
instance Read CKey	--; Read CKey
instance Read CMode	--; Read CMode
instance Read CNfds	--; Read CNfds
instance Read CNlink	--; Read CNlink
instance Read COff	--; Read COff
instance Read CPid	--; Read CPid
instance Read CRLim	--; Read CRLim
instance Read CSocklen	--; Read CSocklen
instance Read CSpeed	--; Read CSpeed
instance Read CSsize	--; Read CSsize
instance Read CTcflag	--; Read CTcflag
instance Read CUid	--; Read CUid
instance Read Fd	--; Read Fd
instance Real CBlkCnt	--; Real CBlkCnt
instance Real CBlkSize	--; Real CBlkSize
instance Real CCc	--; Real CCc
instance Real CClockId	--; Real CClockId
instance Real CDev	--; Real CDev
instance Real CFsBlkCnt	--; Real CFsBlkCnt
instance Real CFsFilCnt	--; Real CFsFilCnt
instance Real CGid	--; Real CGid
instance Real CId	--; Real CId
instance Real CIno	--; Real CIno
instance Real CKey	--; Real CKey
instance Real CMode	--; Real CMode
instance Real CNfds	--; Real CNfds
instance Real CNlink	--; Real CNlink
instance Real COff	--; Real COff
instance Real CPid	--; Real CPid
instance Real CRLim	--; Real CRLim
instance Real CSocklen	--; Real CSocklen
instance Real CSpeed	--; Real CSpeed
instance Real CSsize	--; Real CSsize
instance Real CTcflag	--; Real CTcflag
instance Real CUid	--; Real CUid
instance Real Fd	--; Real Fd
instance Show CBlkCnt	--; Show CBlkCnt
instance Show CBlkSize	--; Show CBlkSize
instance Show CCc	--; Show CCc
instance Show CClockId	--; Show CClockId
instance Show CDev	--; Show CDev
instance Show CFsBlkCnt	--; Show CFsBlkCnt
instance Show CFsFilCnt	--; Show CFsFilCnt
instance Show CGid	--; Show CGid
instance Show CId	--; Show CId
instance Show CIno	--; Show CIno
instance Show CKey	--; Show CKey
instance Show CMode	--; Show CMode
instance Show CNfds	--; Show CNfds
instance Show CNlink	--; Show CNlink
instance Show COff	--; Show COff
instance Show CPid	--; Show CPid
instance Show CRLim	--; Show CRLim
instance Show CSocklen	--; Show CSocklen
instance Show CSpeed	--; Show CSpeed
instance Show CSsize	--; Show CSsize
instance Show CTcflag	--; Show CTcflag
instance Show CTimer	--; Show CTimer
instance Show CUid	--; Show CUid
instance Show Fd	--; Show Fd
instance Foreign.Storable.Storable CBlkCnt	--; Storable CBlkCnt
instance Foreign.Storable.Storable CBlkSize	--; Storable CBlkSize
instance Foreign.Storable.Storable CCc	--; Storable CCc
instance Foreign.Storable.Storable CClockId	--; Storable CClockId
instance Foreign.Storable.Storable CDev	--; Storable CDev
instance Foreign.Storable.Storable CFsBlkCnt	--; Storable CFsBlkCnt
instance Foreign.Storable.Storable CFsFilCnt	--; Storable CFsFilCnt
instance Foreign.Storable.Storable CGid	--; Storable CGid
instance Foreign.Storable.Storable CId	--; Storable CId
instance Foreign.Storable.Storable CIno	--; Storable CIno
instance Foreign.Storable.Storable CKey	--; Storable CKey
instance Foreign.Storable.Storable CMode	--; Storable CMode
instance Foreign.Storable.Storable CNfds	--; Storable CNfds
instance Foreign.Storable.Storable CNlink	--; Storable CNlink
instance Foreign.Storable.Storable COff	--; Storable COff
instance Foreign.Storable.Storable CPid	--; Storable CPid
instance Foreign.Storable.Storable CRLim	--; Storable CRLim
instance Foreign.Storable.Storable CSocklen	--; Storable CSocklen
instance Foreign.Storable.Storable CSpeed	--; Storable CSpeed
instance Foreign.Storable.Storable CSsize	--; Storable CSsize
instance Foreign.Storable.Storable CTcflag	--; Storable CTcflag
instance Foreign.Storable.Storable CTimer	--; Storable CTimer
instance Foreign.Storable.Storable CUid	--; Storable CUid
instance Foreign.Storable.Storable Fd	--; Storable Fd
