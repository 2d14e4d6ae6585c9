module Foreign.C.Types (
  CBool (CBool),
  CChar (CChar),
  CClock (CClock),
  CDouble (CDouble),
  CFile,
  CFloat (CFloat),
  CFpos,
  CInt (CInt),
  CIntMax (CIntMax),
  CIntPtr (CIntPtr),
  CJmpBuf,
  CLLong (CLLong),
  CLong (CLong),
  CPtrdiff (CPtrdiff),
  CSChar (CSChar),
  CSUSeconds (CSUSeconds),
  CShort (CShort),
  CSigAtomic (CSigAtomic),
  CSize (CSize),
  CTime (CTime),
  CUChar (CUChar),
  CUInt (CUInt),
  CUIntMax (CUIntMax),
  CUIntPtr (CUIntPtr),
  CULLong (CULLong),
  CULong (CULong),
  CUSeconds (CUSeconds),
  CUShort (CUShort),
  CWchar (CWchar),
  ) where
newtype CBool = CBool GHC.Word.Word8	-- CBool CBool
newtype CChar = CChar GHC.Int.Int8	-- CChar CChar
newtype CClock = CClock GHC.Int.Int64	-- CClock CClock
newtype CDouble = CDouble Double	-- CDouble CDouble
data CFile = CFile	-- CFile CFile
newtype CFloat = CFloat Float	-- CFloat CFloat
data CFpos = CFpos	-- CFpos CFpos
newtype CInt = CInt GHC.Int.Int32	-- CInt CInt
newtype CIntMax = CIntMax GHC.Int.Int64	-- CIntMax CIntMax
newtype CIntPtr = CIntPtr GHC.Int.Int64	-- CIntPtr CIntPtr
data CJmpBuf = CJmpBuf	-- CJmpBuf CJmpBuf
newtype CLLong = CLLong GHC.Int.Int64	-- CLLong CLLong
newtype CLong = CLong GHC.Int.Int64	-- CLong CLong
newtype CPtrdiff = CPtrdiff GHC.Int.Int64	-- CPtrdiff CPtrdiff
newtype CSChar = CSChar GHC.Int.Int8	-- CSChar CSChar
newtype CSUSeconds = CSUSeconds GHC.Int.Int64	-- CSUSeconds CSUSeconds
newtype CShort = CShort GHC.Int.Int16	-- CShort CShort
newtype CSigAtomic = CSigAtomic GHC.Int.Int32	-- CSigAtomic CSigAtomic
newtype CSize = CSize GHC.Word.Word64	-- CSize CSize
newtype CTime = CTime GHC.Int.Int64	-- CTime CTime
newtype CUChar = CUChar GHC.Word.Word8	-- CUChar CUChar
newtype CUInt = CUInt GHC.Word.Word32	-- CUInt CUInt
newtype CUIntMax = CUIntMax GHC.Word.Word64	-- CUIntMax CUIntMax
newtype CUIntPtr = CUIntPtr GHC.Word.Word64	-- CUIntPtr CUIntPtr
newtype CULLong = CULLong GHC.Word.Word64	-- CULLong CULLong
newtype CULong = CULong GHC.Word.Word64	-- CULong CULong
newtype CUSeconds = CUSeconds GHC.Word.Word32	-- CUSeconds CUSeconds
newtype CUShort = CUShort GHC.Word.Word16	-- CUShort CUShort
newtype CWchar = CWchar GHC.Int.Int32	-- CWchar CWchar
instance Data.Bits.Bits CBool	--; Bits CBool
instance Data.Bits.Bits CChar	--; Bits CChar
instance Data.Bits.Bits CInt	--; Bits CInt
instance Data.Bits.Bits CIntMax	--; Bits CIntMax
instance Data.Bits.Bits CIntPtr	--; Bits CIntPtr
instance Data.Bits.Bits CLLong	--; Bits CLLong
instance Data.Bits.Bits CLong	--; Bits CLong
instance Data.Bits.Bits CPtrdiff	--; Bits CPtrdiff
instance Data.Bits.Bits CSChar	--; Bits CSChar
instance Data.Bits.Bits CShort	--; Bits CShort
instance Data.Bits.Bits CSigAtomic	--; Bits CSigAtomic
instance Data.Bits.Bits CSize	--; Bits CSize
instance Data.Bits.Bits CUChar	--; Bits CUChar
instance Data.Bits.Bits CUInt	--; Bits CUInt
instance Data.Bits.Bits CUIntMax	--; Bits CUIntMax
instance Data.Bits.Bits CUIntPtr	--; Bits CUIntPtr
instance Data.Bits.Bits CULLong	--; Bits CULLong
instance Data.Bits.Bits CULong	--; Bits CULong
instance Data.Bits.Bits CUShort	--; Bits CUShort
instance Data.Bits.Bits CWchar	--; Bits CWchar
instance Bounded CBool	--; Bounded CBool
instance Bounded CChar	--; Bounded CChar
instance Bounded CInt	--; Bounded CInt
instance Bounded CIntMax	--; Bounded CIntMax
instance Bounded CIntPtr	--; Bounded CIntPtr
instance Bounded CLLong	--; Bounded CLLong
instance Bounded CLong	--; Bounded CLong
instance Bounded CPtrdiff	--; Bounded CPtrdiff
instance Bounded CSChar	--; Bounded CSChar
instance Bounded CShort	--; Bounded CShort
instance Bounded CSigAtomic	--; Bounded CSigAtomic
instance Bounded CSize	--; Bounded CSize
instance Bounded CUChar	--; Bounded CUChar
instance Bounded CUInt	--; Bounded CUInt
instance Bounded CUIntMax	--; Bounded CUIntMax
instance Bounded CUIntPtr	--; Bounded CUIntPtr
instance Bounded CULLong	--; Bounded CULLong
instance Bounded CULong	--; Bounded CULong
instance Bounded CUShort	--; Bounded CUShort
instance Bounded CWchar	--; Bounded CWchar
instance Enum CBool	--; Enum CBool
instance Enum CChar	--; Enum CChar
instance Enum CClock	--; Enum CClock
instance Enum CDouble	--; Enum CDouble
instance Enum CFloat	--; Enum CFloat
instance Enum CInt	--; Enum CInt
instance Enum CIntMax	--; Enum CIntMax
instance Enum CIntPtr	--; Enum CIntPtr
instance Enum CLLong	--; Enum CLLong
instance Enum CLong	--; Enum CLong
instance Enum CPtrdiff	--; Enum CPtrdiff
instance Enum CSChar	--; Enum CSChar
instance Enum CSUSeconds	--; Enum CSUSeconds
instance Enum CShort	--; Enum CShort
instance Enum CSigAtomic	--; Enum CSigAtomic
instance Enum CSize	--; Enum CSize
instance Enum CTime	--; Enum CTime
instance Enum CUChar	--; Enum CUChar
instance Enum CUInt	--; Enum CUInt
instance Enum CUIntMax	--; Enum CUIntMax
instance Enum CUIntPtr	--; Enum CUIntPtr
instance Enum CULLong	--; Enum CULLong
instance Enum CULong	--; Enum CULong
instance Enum CUSeconds	--; Enum CUSeconds
instance Enum CUShort	--; Enum CUShort
instance Enum CWchar	--; Enum CWchar
instance Eq CBool	--; Eq CBool
instance Eq CChar	--; Eq CChar
instance Eq CClock	--; Eq CClock
instance Eq CDouble	--; Eq CDouble
instance Eq CFloat	--; Eq CFloat
instance Eq CInt	--; Eq CInt
instance Eq CIntMax	--; Eq CIntMax
instance Eq CIntPtr	--; Eq CIntPtr
instance Eq CLLong	--; Eq CLLong
instance Eq CLong	--; Eq CLong
instance Eq CPtrdiff	--; Eq CPtrdiff
instance Eq CSChar	--; Eq CSChar
instance Eq CSUSeconds	--; Eq CSUSeconds
instance Eq CShort	--; Eq CShort
instance Eq CSigAtomic	--; Eq CSigAtomic
instance Eq CSize	--; Eq CSize
instance Eq CTime	--; Eq CTime
instance Eq CUChar	--; Eq CUChar
instance Eq CUInt	--; Eq CUInt
instance Eq CUIntMax	--; Eq CUIntMax
instance Eq CUIntPtr	--; Eq CUIntPtr
instance Eq CULLong	--; Eq CULLong
instance Eq CULong	--; Eq CULong
instance Eq CUSeconds	--; Eq CUSeconds
instance Eq CUShort	--; Eq CUShort
instance Eq CWchar	--; Eq CWchar
instance Data.Bits.FiniteBits CBool	--; FiniteBits CBool
instance Data.Bits.FiniteBits CChar	--; FiniteBits CChar
instance Data.Bits.FiniteBits CInt	--; FiniteBits CInt
instance Data.Bits.FiniteBits CIntMax	--; FiniteBits CIntMax
instance Data.Bits.FiniteBits CIntPtr	--; FiniteBits CIntPtr
instance Data.Bits.FiniteBits CLLong	--; FiniteBits CLLong
instance Data.Bits.FiniteBits CLong	--; FiniteBits CLong
instance Data.Bits.FiniteBits CPtrdiff	--; FiniteBits CPtrdiff
instance Data.Bits.FiniteBits CSChar	--; FiniteBits CSChar
instance Data.Bits.FiniteBits CShort	--; FiniteBits CShort
instance Data.Bits.FiniteBits CSigAtomic	--; FiniteBits CSigAtomic
instance Data.Bits.FiniteBits CSize	--; FiniteBits CSize
instance Data.Bits.FiniteBits CUChar	--; FiniteBits CUChar
instance Data.Bits.FiniteBits CUInt	--; FiniteBits CUInt
instance Data.Bits.FiniteBits CUIntMax	--; FiniteBits CUIntMax
instance Data.Bits.FiniteBits CUIntPtr	--; FiniteBits CUIntPtr
instance Data.Bits.FiniteBits CULLong	--; FiniteBits CULLong
instance Data.Bits.FiniteBits CULong	--; FiniteBits CULong
instance Data.Bits.FiniteBits CUShort	--; FiniteBits CUShort
instance Data.Bits.FiniteBits CWchar	--; FiniteBits CWchar
instance Floating CDouble	--; Floating CDouble
instance Floating CFloat	--; Floating CFloat
instance Fractional CDouble	--; Fractional CDouble
instance Fractional CFloat	--; Fractional CFloat
instance Integral CBool	--; Integral CBool
instance Integral CChar	--; Integral CChar
instance Integral CInt	--; Integral CInt
instance Integral CIntMax	--; Integral CIntMax
instance Integral CIntPtr	--; Integral CIntPtr
instance Integral CLLong	--; Integral CLLong
instance Integral CLong	--; Integral CLong
instance Integral CPtrdiff	--; Integral CPtrdiff
instance Integral CSChar	--; Integral CSChar
instance Integral CShort	--; Integral CShort
instance Integral CSigAtomic	--; Integral CSigAtomic
instance Integral CSize	--; Integral CSize
instance Integral CUChar	--; Integral CUChar
instance Integral CUInt	--; Integral CUInt
instance Integral CUIntMax	--; Integral CUIntMax
instance Integral CUIntPtr	--; Integral CUIntPtr
instance Integral CULLong	--; Integral CULLong
instance Integral CULong	--; Integral CULong
instance Integral CUShort	--; Integral CUShort
instance Integral CWchar	--; Integral CWchar
instance Num CBool	--; Num CBool
instance Num CChar	--; Num CChar
instance Num CClock	--; Num CClock
instance Num CDouble	--; Num CDouble
instance Num CFloat	--; Num CFloat
instance Num CInt	--; Num CInt
instance Num CIntMax	--; Num CIntMax
instance Num CIntPtr	--; Num CIntPtr
instance Num CLLong	--; Num CLLong
instance Num CLong	--; Num CLong
instance Num CPtrdiff	--; Num CPtrdiff
instance Num CSChar	--; Num CSChar
instance Num CSUSeconds	--; Num CSUSeconds
instance Num CShort	--; Num CShort
instance Num CSigAtomic	--; Num CSigAtomic
instance Num CSize	--; Num CSize
instance Num CTime	--; Num CTime
instance Num CUChar	--; Num CUChar
instance Num CUInt	--; Num CUInt
instance Num CUIntMax	--; Num CUIntMax
instance Num CUIntPtr	--; Num CUIntPtr
instance Num CULLong	--; Num CULLong
instance Num CULong	--; Num CULong
instance Num CUSeconds	--; Num CUSeconds
instance Num CUShort	--; Num CUShort
instance Num CWchar	--; Num CWchar
instance Ord CBool	--; Ord CBool
instance Ord CChar	--; Ord CChar
instance Ord CClock	--; Ord CClock
instance Ord CDouble	--; Ord CDouble
instance Ord CFloat	--; Ord CFloat
instance Ord CInt	--; Ord CInt
instance Ord CIntMax	--; Ord CIntMax
instance Ord CIntPtr	--; Ord CIntPtr
instance Ord CLLong	--; Ord CLLong
instance Ord CLong	--; Ord CLong
instance Ord CPtrdiff	--; Ord CPtrdiff
instance Ord CSChar	--; Ord CSChar
instance Ord CSUSeconds	--; Ord CSUSeconds
instance Ord CShort	--; Ord CShort
instance Ord CSigAtomic	--; Ord CSigAtomic
instance Ord CSize	--; Ord CSize
instance Ord CTime	--; Ord CTime
instance Ord CUChar	--; Ord CUChar
instance Ord CUInt	--; Ord CUInt
instance Ord CUIntMax	--; Ord CUIntMax
instance Ord CUIntPtr	--; Ord CUIntPtr
instance Ord CULLong	--; Ord CULLong
instance Ord CULong	--; Ord CULong
instance Ord CUSeconds	--; Ord CUSeconds
instance Ord CUShort	--; Ord CUShort
instance Ord CWchar	--; Ord CWchar
instance Read CBool	--; Read CBool
instance Read CChar	--; Read CChar
instance Read CClock	--; Read CClock
instance Read CDouble	--; Read CDouble
instance Read CFloat	--; Read CFloat
instance Read CInt	--; Read CInt
instance Read CIntMax	--; Read CIntMax
instance Read CIntPtr	--; Read CIntPtr
instance Read CLLong	--; Read CLLong
instance Read CLong	--; Read CLong
instance Read CPtrdiff	--; Read CPtrdiff
instance Read CSChar	--; Read CSChar
instance Read CSUSeconds	--; Read CSUSeconds
instance Read CShort	--; Read CShort
instance Read CSigAtomic	--; Read CSigAtomic
instance Read CSize	--; Read CSize
instance Read CTime	--; Read CTime
instance Read CUChar	--; Read CUChar
instance Read CUInt	--; Read CUInt
instance Read CUIntMax	--; Read CUIntMax
instance Read CUIntPtr	--; Read CUIntPtr
instance Read CULLong	--; Read CULLong
instance Read CULong	--; Read CULong
instance Read CUSeconds	--; Read CUSeconds
instance Read CUShort	--; Read CUShort
instance Read CWchar	--; Read CWchar
instance Real CBool	--; Real CBool
instance Real CChar	--; Real CChar
instance Real CClock	--; Real CClock
instance Real CDouble	--; Real CDouble
instance Real CFloat	--; Real CFloat
instance Real CInt	--; Real CInt
instance Real CIntMax	--; Real CIntMax
instance Real CIntPtr	--; Real CIntPtr
instance Real CLLong	--; Real CLLong
instance Real CLong	--; Real CLong
instance Real CPtrdiff	--; Real CPtrdiff
instance Real CSChar	--; Real CSChar
instance Real CSUSeconds	--; Real CSUSeconds
instance Real CShort	--; Real CShort
instance Real CSigAtomic	--; Real CSigAtomic
instance Real CSize	--; Real CSize
instance Real CTime	--; Real CTime
instance Real CUChar	--; Real CUChar
instance Real CUInt	--; Real CUInt
instance Real CUIntMax	--; Real CUIntMax
instance Real CUIntPtr	--; Real CUIntPtr
instance Real CULLong	--; Real CULLong
instance Real CULong	--; Real CULong
instance Real CUSeconds	--; Real CUSeconds
instance Real CUShort	--; Real CUShort
instance Real CWchar	--; Real CWchar
instance RealFloat CDouble	--; RealFloat CDouble
instance RealFloat CFloat	--; RealFloat CFloat
instance RealFrac CDouble	--; RealFrac CDouble
instance RealFrac CFloat	--; RealFrac CFloat
instance Show CBool	--; Show CBool
instance Show CChar	--; Show CChar
instance Show CClock	--; Show CClock
instance Show CDouble	--; Show CDouble
instance Show CFloat	--; Show CFloat
instance Show CInt	--; Show CInt
instance Show CIntMax	--; Show CIntMax
instance Show CIntPtr	--; Show CIntPtr
instance Show CLLong	--; Show CLLong
instance Show CLong	--; Show CLong
instance Show CPtrdiff	--; Show CPtrdiff
instance Show CSChar	--; Show CSChar
instance Show CSUSeconds	--; Show CSUSeconds
instance Show CShort	--; Show CShort
instance Show CSigAtomic	--; Show CSigAtomic
instance Show CSize	--; Show CSize
instance Show CTime	--; Show CTime
instance Show CUChar	--; Show CUChar
instance Show CUInt	--; Show CUInt
instance Show CUIntMax	--; Show CUIntMax
instance Show CUIntPtr	--; Show CUIntPtr
instance Show CULLong	--; Show CULLong
instance Show CULong	--; Show CULong
instance Show CUSeconds	--; Show CUSeconds
instance Show CUShort	--; Show CUShort
instance Show CWchar	--; Show CWchar
instance Foreign.Storable.Storable CBool	--; Storable CBool
instance Foreign.Storable.Storable CChar	--; Storable CChar
instance Foreign.Storable.Storable CClock	--; Storable CClock
instance Foreign.Storable.Storable CDouble	--; Storable CDouble
instance Foreign.Storable.Storable CFloat	--; Storable CFloat
instance Foreign.Storable.Storable CInt	--; Storable CInt
instance Foreign.Storable.Storable CIntMax	--; Storable CIntMax
instance Foreign.Storable.Storable CIntPtr	--; Storable CIntPtr
instance Foreign.Storable.Storable CLLong	--; Storable CLLong
instance Foreign.Storable.Storable CLong	--; Storable CLong
instance Foreign.Storable.Storable CPtrdiff	--; Storable CPtrdiff
instance Foreign.Storable.Storable CSChar	--; Storable CSChar
instance Foreign.Storable.Storable CSUSeconds	--; Storable CSUSeconds
instance Foreign.Storable.Storable CShort	--; Storable CShort
instance Foreign.Storable.Storable CSigAtomic	--; Storable CSigAtomic
instance Foreign.Storable.Storable CSize	--; Storable CSize
instance Foreign.Storable.Storable CTime	--; Storable CTime
instance Foreign.Storable.Storable CUChar	--; Storable CUChar
instance Foreign.Storable.Storable CUInt	--; Storable CUInt
instance Foreign.Storable.Storable CUIntMax	--; Storable CUIntMax
instance Foreign.Storable.Storable CUIntPtr	--; Storable CUIntPtr
instance Foreign.Storable.Storable CULLong	--; Storable CULLong
instance Foreign.Storable.Storable CULong	--; Storable CULong
instance Foreign.Storable.Storable CUSeconds	--; Storable CUSeconds
instance Foreign.Storable.Storable CUShort	--; Storable CUShort
instance Foreign.Storable.Storable CWchar	--; Storable CWchar
