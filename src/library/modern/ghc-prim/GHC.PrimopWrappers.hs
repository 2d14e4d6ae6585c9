module GHC.PrimopWrappers (
  (*#),
  (*##),
  (**##),
  (+#),
  (+##),
  (-#),
  (-##),
  (/##),
  (/=#),
  (/=##),
  (<#),
  (<##),
  (<=#),
  (<=##),
  (==#),
  (==##),
  (>#),
  (>##),
  (>=#),
  (>=##),
  acosDouble#,
  acosFloat#,
  acoshDouble#,
  acoshFloat#,
  addCFinalizerToWeak#,
  addIntC#,
  addWordC#,
  addr2Int#,
  addrToAny#,
  and#,
  andI#,
  anyToAddr#,
  asinDouble#,
  asinFloat#,
  asinhDouble#,
  asinhFloat#,
  atanDouble#,
  atanFloat#,
  atanhDouble#,
  atanhFloat#,
  atomicCasAddrAddr#,
  atomicCasWordAddr#,
  atomicExchangeAddrAddr#,
  atomicExchangeWordAddr#,
  atomicModifyMutVar2#,
  atomicModifyMutVar_#,
  atomicReadIntArray#,
  atomicWriteIntArray#,
  atomically#,
  bitReverse#,
  bitReverse16#,
  bitReverse32#,
  bitReverse64#,
  bitReverse8#,
  byteArrayContents#,
  byteSwap#,
  byteSwap16#,
  byteSwap32#,
  byteSwap64#,
  casArray#,
  casIntArray#,
  casMutVar#,
  casSmallArray#,
  catch#,
  catchRetry#,
  catchSTM#,
  chr#,
  clearCCS#,
  cloneArray#,
  cloneMutableArray#,
  cloneSmallArray#,
  cloneSmallMutableArray#,
  closureSize#,
  clz#,
  clz16#,
  clz32#,
  clz64#,
  clz8#,
  compactAdd#,
  compactAddWithSharing#,
  compactAllocateBlock#,
  compactContains#,
  compactContainsAny#,
  compactFixupPointers#,
  compactGetFirstBlock#,
  compactGetNextBlock#,
  compactNew#,
  compactResize#,
  compactSize#,
  compareByteArrays#,
  copyAddrToByteArray#,
  copyArray#,
  copyArrayArray#,
  copyByteArray#,
  copyByteArrayToAddr#,
  copyMutableArray#,
  copyMutableArrayArray#,
  copyMutableByteArray#,
  copyMutableByteArrayToAddr#,
  copySmallArray#,
  copySmallMutableArray#,
  cosDouble#,
  cosFloat#,
  coshDouble#,
  coshFloat#,
  ctz#,
  ctz16#,
  ctz32#,
  ctz64#,
  ctz8#,
  dataToTag#,
  deRefStablePtr#,
  deRefWeak#,
  decodeDouble_2Int#,
  decodeDouble_Int64#,
  decodeFloat_Int#,
  delay#,
  divideFloat#,
  double2Float#,
  double2Int#,
  eqAddr#,
  eqChar#,
  eqFloat#,
  eqInt16#,
  eqInt8#,
  eqStableName#,
  eqStablePtr#,
  eqWord#,
  eqWord16#,
  eqWord8#,
  expDouble#,
  expFloat#,
  expm1Double#,
  expm1Float#,
  extendInt16#,
  extendInt8#,
  extendWord16#,
  extendWord8#,
  fabsDouble#,
  fabsFloat#,
  fetchAddIntArray#,
  fetchAndIntArray#,
  fetchNandIntArray#,
  fetchOrIntArray#,
  fetchSubIntArray#,
  fetchXorIntArray#,
  finalizeWeak#,
  float2Double#,
  float2Int#,
  fork#,
  forkOn#,
  freezeArray#,
  freezeSmallArray#,
  geAddr#,
  geChar#,
  geFloat#,
  geInt16#,
  geInt8#,
  geWord#,
  geWord16#,
  geWord8#,
  getApStackVal#,
  getCCSOf#,
  getCurrentCCS#,
  getMaskingState#,
  getSizeofMutableByteArray#,
  getSizeofSmallMutableArray#,
  getSpark#,
  gtAddr#,
  gtChar#,
  gtFloat#,
  gtInt16#,
  gtInt8#,
  gtWord#,
  gtWord16#,
  gtWord8#,
  indexAddrArray#,
  indexAddrOffAddr#,
  indexArray#,
  indexArrayArrayArray#,
  indexByteArrayArray#,
  indexCharArray#,
  indexCharOffAddr#,
  indexDoubleArray#,
  indexDoubleOffAddr#,
  indexFloatArray#,
  indexFloatOffAddr#,
  indexInt16Array#,
  indexInt16OffAddr#,
  indexInt32Array#,
  indexInt32OffAddr#,
  indexInt64Array#,
  indexInt64OffAddr#,
  indexInt8Array#,
  indexInt8OffAddr#,
  indexIntArray#,
  indexIntOffAddr#,
  indexSmallArray#,
  indexStablePtrArray#,
  indexStablePtrOffAddr#,
  indexWideCharArray#,
  indexWideCharOffAddr#,
  indexWord16Array#,
  indexWord16OffAddr#,
  indexWord32Array#,
  indexWord32OffAddr#,
  indexWord64Array#,
  indexWord64OffAddr#,
  indexWord8Array#,
  indexWord8ArrayAsAddr#,
  indexWord8ArrayAsChar#,
  indexWord8ArrayAsDouble#,
  indexWord8ArrayAsFloat#,
  indexWord8ArrayAsInt#,
  indexWord8ArrayAsInt16#,
  indexWord8ArrayAsInt32#,
  indexWord8ArrayAsInt64#,
  indexWord8ArrayAsStablePtr#,
  indexWord8ArrayAsWideChar#,
  indexWord8ArrayAsWord#,
  indexWord8ArrayAsWord16#,
  indexWord8ArrayAsWord32#,
  indexWord8ArrayAsWord64#,
  indexWord8OffAddr#,
  indexWordArray#,
  indexWordOffAddr#,
  int2Addr#,
  int2Double#,
  int2Float#,
  int2Word#,
  isByteArrayPinned#,
  isCurrentThreadBound#,
  isEmptyMVar#,
  isMutableByteArrayPinned#,
  keepAlive#,
  killThread#,
  labelThread#,
  leAddr#,
  leChar#,
  leFloat#,
  leInt16#,
  leInt8#,
  leWord#,
  leWord16#,
  leWord8#,
  log1pDouble#,
  log1pFloat#,
  logDouble#,
  logFloat#,
  ltAddr#,
  ltChar#,
  ltFloat#,
  ltInt16#,
  ltInt8#,
  ltWord#,
  ltWord16#,
  ltWord8#,
  makeStableName#,
  makeStablePtr#,
  maskAsyncExceptions#,
  maskUninterruptible#,
  minusAddr#,
  minusFloat#,
  minusWord#,
  mkApUpd0#,
  mkWeak#,
  mkWeakNoFinalizer#,
  mulIntMayOflo#,
  myThreadId#,
  narrow16Int#,
  narrow16Word#,
  narrow32Int#,
  narrow32Word#,
  narrow8Int#,
  narrow8Word#,
  narrowInt16#,
  narrowInt8#,
  narrowWord16#,
  narrowWord8#,
  neAddr#,
  neChar#,
  neFloat#,
  neInt16#,
  neInt8#,
  neWord#,
  neWord16#,
  neWord8#,
  negateDouble#,
  negateFloat#,
  negateInt#,
  negateInt16#,
  negateInt8#,
  newAlignedPinnedByteArray#,
  newArray#,
  newArrayArray#,
  newBCO#,
  newByteArray#,
  newIOPort#,
  newMVar#,
  newMutVar#,
  newPinnedByteArray#,
  newSmallArray#,
  newTVar#,
  noDuplicate#,
  not#,
  notI#,
  notWord16#,
  notWord8#,
  numSparks#,
  or#,
  orI#,
  ord#,
  par#,
  pdep#,
  pdep16#,
  pdep32#,
  pdep64#,
  pdep8#,
  pext#,
  pext16#,
  pext32#,
  pext64#,
  pext8#,
  plusAddr#,
  plusFloat#,
  plusInt16#,
  plusInt8#,
  plusWord#,
  plusWord16#,
  plusWord2#,
  plusWord8#,
  popCnt#,
  popCnt16#,
  popCnt32#,
  popCnt64#,
  popCnt8#,
  powerFloat#,
  prefetchAddr0#,
  prefetchAddr1#,
  prefetchAddr2#,
  prefetchAddr3#,
  prefetchByteArray0#,
  prefetchByteArray1#,
  prefetchByteArray2#,
  prefetchByteArray3#,
  prefetchMutableByteArray0#,
  prefetchMutableByteArray1#,
  prefetchMutableByteArray2#,
  prefetchMutableByteArray3#,
  prefetchValue0#,
  prefetchValue1#,
  prefetchValue2#,
  prefetchValue3#,
  putMVar#,
  quotInt#,
  quotInt16#,
  quotInt8#,
  quotRemInt#,
  quotRemInt16#,
  quotRemInt8#,
  quotRemWord#,
  quotRemWord16#,
  quotRemWord2#,
  quotRemWord8#,
  quotWord#,
  quotWord16#,
  quotWord8#,
  raise#,
  raiseIO#,
  readAddrArray#,
  readAddrOffAddr#,
  readArray#,
  readArrayArrayArray#,
  readByteArrayArray#,
  readCharArray#,
  readCharOffAddr#,
  readDoubleArray#,
  readDoubleOffAddr#,
  readFloatArray#,
  readFloatOffAddr#,
  readIOPort#,
  readInt16Array#,
  readInt16OffAddr#,
  readInt32Array#,
  readInt32OffAddr#,
  readInt64Array#,
  readInt64OffAddr#,
  readInt8Array#,
  readInt8OffAddr#,
  readIntArray#,
  readIntOffAddr#,
  readMVar#,
  readMutVar#,
  readMutableArrayArrayArray#,
  readMutableByteArrayArray#,
  readSmallArray#,
  readStablePtrArray#,
  readStablePtrOffAddr#,
  readTVar#,
  readTVarIO#,
  readWideCharArray#,
  readWideCharOffAddr#,
  readWord16Array#,
  readWord16OffAddr#,
  readWord32Array#,
  readWord32OffAddr#,
  readWord64Array#,
  readWord64OffAddr#,
  readWord8Array#,
  readWord8ArrayAsAddr#,
  readWord8ArrayAsChar#,
  readWord8ArrayAsDouble#,
  readWord8ArrayAsFloat#,
  readWord8ArrayAsInt#,
  readWord8ArrayAsInt16#,
  readWord8ArrayAsInt32#,
  readWord8ArrayAsInt64#,
  readWord8ArrayAsStablePtr#,
  readWord8ArrayAsWideChar#,
  readWord8ArrayAsWord#,
  readWord8ArrayAsWord16#,
  readWord8ArrayAsWord32#,
  readWord8ArrayAsWord64#,
  readWord8OffAddr#,
  readWordArray#,
  readWordOffAddr#,
  reallyUnsafePtrEquality#,
  remAddr#,
  remInt#,
  remInt16#,
  remInt8#,
  remWord#,
  remWord16#,
  remWord8#,
  resizeMutableByteArray#,
  retry#,
  sameIOPort#,
  sameMVar#,
  sameMutVar#,
  sameMutableArray#,
  sameMutableArrayArray#,
  sameMutableByteArray#,
  sameSmallMutableArray#,
  sameTVar#,
  seq#,
  setByteArray#,
  setThreadAllocationCounter#,
  shrinkMutableByteArray#,
  shrinkSmallMutableArray#,
  sinDouble#,
  sinFloat#,
  sinhDouble#,
  sinhFloat#,
  sizeofArray#,
  sizeofArrayArray#,
  sizeofByteArray#,
  sizeofMutableArray#,
  sizeofMutableArrayArray#,
  sizeofMutableByteArray#,
  sizeofSmallArray#,
  sizeofSmallMutableArray#,
  spark#,
  sqrtDouble#,
  sqrtFloat#,
  stableNameToInt#,
  subInt16#,
  subInt8#,
  subIntC#,
  subWord16#,
  subWord8#,
  subWordC#,
  takeMVar#,
  tanDouble#,
  tanFloat#,
  tanhDouble#,
  tanhFloat#,
  thawArray#,
  thawSmallArray#,
  threadStatus#,
  timesFloat#,
  timesInt16#,
  timesInt2#,
  timesInt8#,
  timesWord#,
  timesWord16#,
  timesWord2#,
  timesWord8#,
  touch#,
  traceBinaryEvent#,
  traceEvent#,
  traceMarker#,
  tryPutMVar#,
  tryReadMVar#,
  tryTakeMVar#,
  uncheckedIShiftL#,
  uncheckedIShiftRA#,
  uncheckedIShiftRL#,
  uncheckedShiftL#,
  uncheckedShiftRL#,
  unmaskAsyncExceptions#,
  unpackClosure#,
  unsafeFreezeArray#,
  unsafeFreezeArrayArray#,
  unsafeFreezeByteArray#,
  unsafeFreezeSmallArray#,
  unsafeThawArray#,
  unsafeThawSmallArray#,
  waitRead#,
  waitWrite#,
  word2Double#,
  word2Float#,
  word2Int#,
  writeAddrArray#,
  writeAddrOffAddr#,
  writeArray#,
  writeArrayArrayArray#,
  writeByteArrayArray#,
  writeCharArray#,
  writeCharOffAddr#,
  writeDoubleArray#,
  writeDoubleOffAddr#,
  writeFloatArray#,
  writeFloatOffAddr#,
  writeIOPort#,
  writeInt16Array#,
  writeInt16OffAddr#,
  writeInt32Array#,
  writeInt32OffAddr#,
  writeInt64Array#,
  writeInt64OffAddr#,
  writeInt8Array#,
  writeInt8OffAddr#,
  writeIntArray#,
  writeIntOffAddr#,
  writeMutVar#,
  writeMutableArrayArrayArray#,
  writeMutableByteArrayArray#,
  writeSmallArray#,
  writeStablePtrArray#,
  writeStablePtrOffAddr#,
  writeTVar#,
  writeWideCharArray#,
  writeWideCharOffAddr#,
  writeWord16Array#,
  writeWord16OffAddr#,
  writeWord32Array#,
  writeWord32OffAddr#,
  writeWord64Array#,
  writeWord64OffAddr#,
  writeWord8Array#,
  writeWord8ArrayAsAddr#,
  writeWord8ArrayAsChar#,
  writeWord8ArrayAsDouble#,
  writeWord8ArrayAsFloat#,
  writeWord8ArrayAsInt#,
  writeWord8ArrayAsInt16#,
  writeWord8ArrayAsInt32#,
  writeWord8ArrayAsInt64#,
  writeWord8ArrayAsStablePtr#,
  writeWord8ArrayAsWideChar#,
  writeWord8ArrayAsWord#,
  writeWord8ArrayAsWord16#,
  writeWord8ArrayAsWord32#,
  writeWord8ArrayAsWord64#,
  writeWord8OffAddr#,
  writeWordArray#,
  writeWordOffAddr#,
  xor#,
  xorI#,
  yield#,
  ) where
( *# ) :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
( *## ) :: GHC.Prim.Double# -> GHC.Prim.Double# -> GHC.Prim.Double#
( **## ) :: GHC.Prim.Double# -> GHC.Prim.Double# -> GHC.Prim.Double#
( +# ) :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
( +## ) :: GHC.Prim.Double# -> GHC.Prim.Double# -> GHC.Prim.Double#
( -# ) :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
( -## ) :: GHC.Prim.Double# -> GHC.Prim.Double# -> GHC.Prim.Double#
( /## ) :: GHC.Prim.Double# -> GHC.Prim.Double# -> GHC.Prim.Double#
( /=# ) :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
( /=## ) :: GHC.Prim.Double# -> GHC.Prim.Double# -> GHC.Prim.Int#
( <# ) :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
( <## ) :: GHC.Prim.Double# -> GHC.Prim.Double# -> GHC.Prim.Int#
( <=# ) :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
( <=## ) :: GHC.Prim.Double# -> GHC.Prim.Double# -> GHC.Prim.Int#
( ==# ) :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
( ==## ) :: GHC.Prim.Double# -> GHC.Prim.Double# -> GHC.Prim.Int#
( ># ) :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
( >## ) :: GHC.Prim.Double# -> GHC.Prim.Double# -> GHC.Prim.Int#
( >=# ) :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
( >=## ) :: GHC.Prim.Double# -> GHC.Prim.Double# -> GHC.Prim.Int#
acosDouble# :: GHC.Prim.Double# -> GHC.Prim.Double#
acosFloat# :: GHC.Prim.Float# -> GHC.Prim.Float#
acoshDouble# :: GHC.Prim.Double# -> GHC.Prim.Double#
acoshFloat# :: GHC.Prim.Float# -> GHC.Prim.Float#
addCFinalizerToWeak# :: forall b. GHC.Prim.Addr# -> GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Addr# -> GHC.Prim.Weak# b -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Prim.Int# #)
addIntC# :: GHC.Prim.Int# -> GHC.Prim.Int# -> (# GHC.Prim.Int#, GHC.Prim.Int# #)
addWordC# :: GHC.Prim.Word# -> GHC.Prim.Word# -> (# GHC.Prim.Word#, GHC.Prim.Int# #)
addr2Int# :: GHC.Prim.Addr# -> GHC.Prim.Int#
addrToAny# :: forall a. GHC.Prim.Addr# -> (# a #)
and# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
andI# :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
anyToAddr# :: forall a. a -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Prim.Addr# #)
asinDouble# :: GHC.Prim.Double# -> GHC.Prim.Double#
asinFloat# :: GHC.Prim.Float# -> GHC.Prim.Float#
asinhDouble# :: GHC.Prim.Double# -> GHC.Prim.Double#
asinhFloat# :: GHC.Prim.Float# -> GHC.Prim.Float#
atanDouble# :: GHC.Prim.Double# -> GHC.Prim.Double#
atanFloat# :: GHC.Prim.Float# -> GHC.Prim.Float#
atanhDouble# :: GHC.Prim.Double# -> GHC.Prim.Double#
atanhFloat# :: GHC.Prim.Float# -> GHC.Prim.Float#
atomicCasAddrAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Addr# -> GHC.Prim.Addr# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Addr# #)
atomicCasWordAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
atomicExchangeAddrAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Addr# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Addr# #)
atomicExchangeWordAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Word# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
atomicModifyMutVar2# :: forall s a c. GHC.Prim.MutVar# s a -> (a -> c) -> GHC.Prim.State# s -> (# GHC.Prim.State# s, a, c #)
atomicModifyMutVar_# :: forall s a. GHC.Prim.MutVar# s a -> (a -> a) -> GHC.Prim.State# s -> (# GHC.Prim.State# s, a, a #)
atomicReadIntArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
atomicWriteIntArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
atomically# :: forall a. (GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, a #)) -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, a #)
bitReverse# :: GHC.Prim.Word# -> GHC.Prim.Word#
bitReverse16# :: GHC.Prim.Word# -> GHC.Prim.Word#
bitReverse32# :: GHC.Prim.Word# -> GHC.Prim.Word#
bitReverse64# :: GHC.Prim.Word# -> GHC.Prim.Word#
bitReverse8# :: GHC.Prim.Word# -> GHC.Prim.Word#
byteArrayContents# :: GHC.Prim.ByteArray# -> GHC.Prim.Addr#
byteSwap# :: GHC.Prim.Word# -> GHC.Prim.Word#
byteSwap16# :: GHC.Prim.Word# -> GHC.Prim.Word#
byteSwap32# :: GHC.Prim.Word# -> GHC.Prim.Word#
byteSwap64# :: GHC.Prim.Word# -> GHC.Prim.Word#
casArray# :: forall s a. GHC.Prim.MutableArray# s a -> GHC.Prim.Int# -> a -> a -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int#, a #)
casIntArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
casMutVar# :: forall s a. GHC.Prim.MutVar# s a -> a -> a -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int#, a #)
casSmallArray# :: forall s a. GHC.Prim.SmallMutableArray# s a -> GHC.Prim.Int# -> a -> a -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int#, a #)
catch# :: forall a b. (GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, a #)) -> (b -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, a #)) -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, a #)
catchRetry# :: forall a. (GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, a #)) -> (GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, a #)) -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, a #)
catchSTM# :: forall a b. (GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, a #)) -> (b -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, a #)) -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, a #)
chr# :: GHC.Prim.Int# -> GHC.Prim.Char#
clearCCS# :: forall s a. (GHC.Prim.State# s -> (# GHC.Prim.State# s, a #)) -> GHC.Prim.State# s -> (# GHC.Prim.State# s, a #)
cloneArray# :: forall a. GHC.Prim.Array# a -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Array# a
cloneMutableArray# :: forall s a. GHC.Prim.MutableArray# s a -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.MutableArray# s a #)
cloneSmallArray# :: forall a. GHC.Prim.SmallArray# a -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.SmallArray# a
cloneSmallMutableArray# :: forall s a. GHC.Prim.SmallMutableArray# s a -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.SmallMutableArray# s a #)
closureSize# :: forall a. a -> GHC.Prim.Int#
clz# :: GHC.Prim.Word# -> GHC.Prim.Word#
clz16# :: GHC.Prim.Word# -> GHC.Prim.Word#
clz32# :: GHC.Prim.Word# -> GHC.Prim.Word#
clz64# :: GHC.Prim.Word# -> GHC.Prim.Word#
clz8# :: GHC.Prim.Word# -> GHC.Prim.Word#
compactAdd# :: forall a. GHC.Prim.Compact# -> a -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, a #)
compactAddWithSharing# :: forall a. GHC.Prim.Compact# -> a -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, a #)
compactAllocateBlock# :: GHC.Prim.Word# -> GHC.Prim.Addr# -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Prim.Addr# #)
compactContains# :: forall a. GHC.Prim.Compact# -> a -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Prim.Int# #)
compactContainsAny# :: forall a. a -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Prim.Int# #)
compactFixupPointers# :: GHC.Prim.Addr# -> GHC.Prim.Addr# -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Prim.Compact#, GHC.Prim.Addr# #)
compactGetFirstBlock# :: GHC.Prim.Compact# -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Prim.Addr#, GHC.Prim.Word# #)
compactGetNextBlock# :: GHC.Prim.Compact# -> GHC.Prim.Addr# -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Prim.Addr#, GHC.Prim.Word# #)
compactNew# :: GHC.Prim.Word# -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Prim.Compact# #)
compactResize# :: GHC.Prim.Compact# -> GHC.Prim.Word# -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
compactSize# :: GHC.Prim.Compact# -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Prim.Word# #)
compareByteArrays# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
copyAddrToByteArray# :: forall s. GHC.Prim.Addr# -> GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
copyArray# :: forall a s. GHC.Prim.Array# a -> GHC.Prim.Int# -> GHC.Prim.MutableArray# s a -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
copyArrayArray# :: forall s. GHC.Prim.ArrayArray# -> GHC.Prim.Int# -> GHC.Prim.MutableArrayArray# s -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
copyByteArray# :: forall s. GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
copyByteArrayToAddr# :: forall s. GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
copyMutableArray# :: forall s a. GHC.Prim.MutableArray# s a -> GHC.Prim.Int# -> GHC.Prim.MutableArray# s a -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
copyMutableArrayArray# :: forall s. GHC.Prim.MutableArrayArray# s -> GHC.Prim.Int# -> GHC.Prim.MutableArrayArray# s -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
copyMutableByteArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
copyMutableByteArrayToAddr# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
copySmallArray# :: forall a s. GHC.Prim.SmallArray# a -> GHC.Prim.Int# -> GHC.Prim.SmallMutableArray# s a -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
copySmallMutableArray# :: forall s a. GHC.Prim.SmallMutableArray# s a -> GHC.Prim.Int# -> GHC.Prim.SmallMutableArray# s a -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
cosDouble# :: GHC.Prim.Double# -> GHC.Prim.Double#
cosFloat# :: GHC.Prim.Float# -> GHC.Prim.Float#
coshDouble# :: GHC.Prim.Double# -> GHC.Prim.Double#
coshFloat# :: GHC.Prim.Float# -> GHC.Prim.Float#
ctz# :: GHC.Prim.Word# -> GHC.Prim.Word#
ctz16# :: GHC.Prim.Word# -> GHC.Prim.Word#
ctz32# :: GHC.Prim.Word# -> GHC.Prim.Word#
ctz64# :: GHC.Prim.Word# -> GHC.Prim.Word#
ctz8# :: GHC.Prim.Word# -> GHC.Prim.Word#
dataToTag# :: forall a. a -> GHC.Prim.Int#
deRefStablePtr# :: forall a. GHC.Prim.StablePtr# a -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, a #)
deRefWeak# :: forall a. GHC.Prim.Weak# a -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Prim.Int#, a #)
decodeDouble_2Int# :: GHC.Prim.Double# -> (# GHC.Prim.Int#, GHC.Prim.Word#, GHC.Prim.Word#, GHC.Prim.Int# #)
decodeDouble_Int64# :: GHC.Prim.Double# -> (# GHC.Prim.Int#, GHC.Prim.Int# #)
decodeFloat_Int# :: GHC.Prim.Float# -> (# GHC.Prim.Int#, GHC.Prim.Int# #)
delay# :: forall s. GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
divideFloat# :: GHC.Prim.Float# -> GHC.Prim.Float# -> GHC.Prim.Float#
double2Float# :: GHC.Prim.Double# -> GHC.Prim.Float#
double2Int# :: GHC.Prim.Double# -> GHC.Prim.Int#
eqAddr# :: GHC.Prim.Addr# -> GHC.Prim.Addr# -> GHC.Prim.Int#
eqChar# :: GHC.Prim.Char# -> GHC.Prim.Char# -> GHC.Prim.Int#
eqFloat# :: GHC.Prim.Float# -> GHC.Prim.Float# -> GHC.Prim.Int#
eqInt16# :: GHC.Prim.Int16# -> GHC.Prim.Int16# -> GHC.Prim.Int#
eqInt8# :: GHC.Prim.Int8# -> GHC.Prim.Int8# -> GHC.Prim.Int#
eqStableName# :: forall a b. GHC.Prim.StableName# a -> GHC.Prim.StableName# b -> GHC.Prim.Int#
eqStablePtr# :: forall a. GHC.Prim.StablePtr# a -> GHC.Prim.StablePtr# a -> GHC.Prim.Int#
eqWord# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Int#
eqWord16# :: GHC.Prim.Word16# -> GHC.Prim.Word16# -> GHC.Prim.Int#
eqWord8# :: GHC.Prim.Word8# -> GHC.Prim.Word8# -> GHC.Prim.Int#
expDouble# :: GHC.Prim.Double# -> GHC.Prim.Double#
expFloat# :: GHC.Prim.Float# -> GHC.Prim.Float#
expm1Double# :: GHC.Prim.Double# -> GHC.Prim.Double#
expm1Float# :: GHC.Prim.Float# -> GHC.Prim.Float#
extendInt16# :: GHC.Prim.Int16# -> GHC.Prim.Int#
extendInt8# :: GHC.Prim.Int8# -> GHC.Prim.Int#
extendWord16# :: GHC.Prim.Word16# -> GHC.Prim.Word#
extendWord8# :: GHC.Prim.Word8# -> GHC.Prim.Word#
fabsDouble# :: GHC.Prim.Double# -> GHC.Prim.Double#
fabsFloat# :: GHC.Prim.Float# -> GHC.Prim.Float#
fetchAddIntArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
fetchAndIntArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
fetchNandIntArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
fetchOrIntArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
fetchSubIntArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
fetchXorIntArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
finalizeWeak# :: forall a b. GHC.Prim.Weak# a -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Prim.Int#, GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, b #) #)
float2Double# :: GHC.Prim.Float# -> GHC.Prim.Double#
float2Int# :: GHC.Prim.Float# -> GHC.Prim.Int#
fork# :: forall a. a -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Prim.ThreadId# #)
forkOn# :: forall a. GHC.Prim.Int# -> a -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Prim.ThreadId# #)
freezeArray# :: forall s a. GHC.Prim.MutableArray# s a -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Array# a #)
freezeSmallArray# :: forall s a. GHC.Prim.SmallMutableArray# s a -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.SmallArray# a #)
geAddr# :: GHC.Prim.Addr# -> GHC.Prim.Addr# -> GHC.Prim.Int#
geChar# :: GHC.Prim.Char# -> GHC.Prim.Char# -> GHC.Prim.Int#
geFloat# :: GHC.Prim.Float# -> GHC.Prim.Float# -> GHC.Prim.Int#
geInt16# :: GHC.Prim.Int16# -> GHC.Prim.Int16# -> GHC.Prim.Int#
geInt8# :: GHC.Prim.Int8# -> GHC.Prim.Int8# -> GHC.Prim.Int#
geWord# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Int#
geWord16# :: GHC.Prim.Word16# -> GHC.Prim.Word16# -> GHC.Prim.Int#
geWord8# :: GHC.Prim.Word8# -> GHC.Prim.Word8# -> GHC.Prim.Int#
getApStackVal# :: forall a b. a -> GHC.Prim.Int# -> (# GHC.Prim.Int#, b #)
getCCSOf# :: forall a s. a -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Addr# #)
getCurrentCCS# :: forall a s. a -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Addr# #)
getMaskingState# :: GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Prim.Int# #)
getSizeofMutableByteArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
getSizeofSmallMutableArray# :: forall s a. GHC.Prim.SmallMutableArray# s a -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
getSpark# :: forall s a. GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int#, a #)
gtAddr# :: GHC.Prim.Addr# -> GHC.Prim.Addr# -> GHC.Prim.Int#
gtChar# :: GHC.Prim.Char# -> GHC.Prim.Char# -> GHC.Prim.Int#
gtFloat# :: GHC.Prim.Float# -> GHC.Prim.Float# -> GHC.Prim.Int#
gtInt16# :: GHC.Prim.Int16# -> GHC.Prim.Int16# -> GHC.Prim.Int#
gtInt8# :: GHC.Prim.Int8# -> GHC.Prim.Int8# -> GHC.Prim.Int#
gtWord# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Int#
gtWord16# :: GHC.Prim.Word16# -> GHC.Prim.Word16# -> GHC.Prim.Int#
gtWord8# :: GHC.Prim.Word8# -> GHC.Prim.Word8# -> GHC.Prim.Int#
indexAddrArray# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Addr#
indexAddrOffAddr# :: GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Addr#
indexArray# :: forall a. GHC.Prim.Array# a -> GHC.Prim.Int# -> (# a #)
indexArrayArrayArray# :: GHC.Prim.ArrayArray# -> GHC.Prim.Int# -> GHC.Prim.ArrayArray#
indexByteArrayArray# :: GHC.Prim.ArrayArray# -> GHC.Prim.Int# -> GHC.Prim.ByteArray#
indexCharArray# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Char#
indexCharOffAddr# :: GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Char#
indexDoubleArray# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Double#
indexDoubleOffAddr# :: GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Double#
indexFloatArray# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Float#
indexFloatOffAddr# :: GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Float#
indexInt16Array# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Int#
indexInt16OffAddr# :: GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Int#
indexInt32Array# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Int#
indexInt32OffAddr# :: GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Int#
indexInt64Array# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Int#
indexInt64OffAddr# :: GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Int#
indexInt8Array# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Int#
indexInt8OffAddr# :: GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Int#
indexIntArray# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Int#
indexIntOffAddr# :: GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Int#
indexSmallArray# :: forall a. GHC.Prim.SmallArray# a -> GHC.Prim.Int# -> (# a #)
indexStablePtrArray# :: forall a. GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.StablePtr# a
indexStablePtrOffAddr# :: forall a. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.StablePtr# a
indexWideCharArray# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Char#
indexWideCharOffAddr# :: GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Char#
indexWord16Array# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Word#
indexWord16OffAddr# :: GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Word#
indexWord32Array# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Word#
indexWord32OffAddr# :: GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Word#
indexWord64Array# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Word#
indexWord64OffAddr# :: GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Word#
indexWord8Array# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Word#
indexWord8ArrayAsAddr# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Addr#
indexWord8ArrayAsChar# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Char#
indexWord8ArrayAsDouble# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Double#
indexWord8ArrayAsFloat# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Float#
indexWord8ArrayAsInt# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Int#
indexWord8ArrayAsInt16# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Int#
indexWord8ArrayAsInt32# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Int#
indexWord8ArrayAsInt64# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Int#
indexWord8ArrayAsStablePtr# :: forall a. GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.StablePtr# a
indexWord8ArrayAsWideChar# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Char#
indexWord8ArrayAsWord# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Word#
indexWord8ArrayAsWord16# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Word#
indexWord8ArrayAsWord32# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Word#
indexWord8ArrayAsWord64# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Word#
indexWord8OffAddr# :: GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Word#
indexWordArray# :: GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.Word#
indexWordOffAddr# :: GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Word#
int2Addr# :: GHC.Prim.Int# -> GHC.Prim.Addr#
int2Double# :: GHC.Prim.Int# -> GHC.Prim.Double#
int2Float# :: GHC.Prim.Int# -> GHC.Prim.Float#
int2Word# :: GHC.Prim.Int# -> GHC.Prim.Word#
isByteArrayPinned# :: GHC.Prim.ByteArray# -> GHC.Prim.Int#
isCurrentThreadBound# :: GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Prim.Int# #)
isEmptyMVar# :: forall s a. GHC.Prim.MVar# s a -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
isMutableByteArrayPinned# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int#
keepAlive# :: forall o p. o -> GHC.Prim.State# GHC.Prim.RealWorld -> (GHC.Prim.State# GHC.Prim.RealWorld -> p) -> p
killThread# :: forall a. GHC.Prim.ThreadId# -> a -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
labelThread# :: GHC.Prim.ThreadId# -> GHC.Prim.Addr# -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
leAddr# :: GHC.Prim.Addr# -> GHC.Prim.Addr# -> GHC.Prim.Int#
leChar# :: GHC.Prim.Char# -> GHC.Prim.Char# -> GHC.Prim.Int#
leFloat# :: GHC.Prim.Float# -> GHC.Prim.Float# -> GHC.Prim.Int#
leInt16# :: GHC.Prim.Int16# -> GHC.Prim.Int16# -> GHC.Prim.Int#
leInt8# :: GHC.Prim.Int8# -> GHC.Prim.Int8# -> GHC.Prim.Int#
leWord# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Int#
leWord16# :: GHC.Prim.Word16# -> GHC.Prim.Word16# -> GHC.Prim.Int#
leWord8# :: GHC.Prim.Word8# -> GHC.Prim.Word8# -> GHC.Prim.Int#
log1pDouble# :: GHC.Prim.Double# -> GHC.Prim.Double#
log1pFloat# :: GHC.Prim.Float# -> GHC.Prim.Float#
logDouble# :: GHC.Prim.Double# -> GHC.Prim.Double#
logFloat# :: GHC.Prim.Float# -> GHC.Prim.Float#
ltAddr# :: GHC.Prim.Addr# -> GHC.Prim.Addr# -> GHC.Prim.Int#
ltChar# :: GHC.Prim.Char# -> GHC.Prim.Char# -> GHC.Prim.Int#
ltFloat# :: GHC.Prim.Float# -> GHC.Prim.Float# -> GHC.Prim.Int#
ltInt16# :: GHC.Prim.Int16# -> GHC.Prim.Int16# -> GHC.Prim.Int#
ltInt8# :: GHC.Prim.Int8# -> GHC.Prim.Int8# -> GHC.Prim.Int#
ltWord# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Int#
ltWord16# :: GHC.Prim.Word16# -> GHC.Prim.Word16# -> GHC.Prim.Int#
ltWord8# :: GHC.Prim.Word8# -> GHC.Prim.Word8# -> GHC.Prim.Int#
makeStableName# :: forall a. a -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Prim.StableName# a #)
makeStablePtr# :: forall a. a -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Prim.StablePtr# a #)
maskAsyncExceptions# :: forall a. (GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, a #)) -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, a #)
maskUninterruptible# :: forall a. (GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, a #)) -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, a #)
minusAddr# :: GHC.Prim.Addr# -> GHC.Prim.Addr# -> GHC.Prim.Int#
minusFloat# :: GHC.Prim.Float# -> GHC.Prim.Float# -> GHC.Prim.Float#
minusWord# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
mkApUpd0# :: forall a. GHC.Prim.BCO -> (# a #)
mkWeak# :: forall o b c. o -> b -> (GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, c #)) -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Prim.Weak# b #)
mkWeakNoFinalizer# :: forall o b. o -> b -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Prim.Weak# b #)
mulIntMayOflo# :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
myThreadId# :: GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Prim.ThreadId# #)
narrow16Int# :: GHC.Prim.Int# -> GHC.Prim.Int#
narrow16Word# :: GHC.Prim.Word# -> GHC.Prim.Word#
narrow32Int# :: GHC.Prim.Int# -> GHC.Prim.Int#
narrow32Word# :: GHC.Prim.Word# -> GHC.Prim.Word#
narrow8Int# :: GHC.Prim.Int# -> GHC.Prim.Int#
narrow8Word# :: GHC.Prim.Word# -> GHC.Prim.Word#
narrowInt16# :: GHC.Prim.Int# -> GHC.Prim.Int16#
narrowInt8# :: GHC.Prim.Int# -> GHC.Prim.Int8#
narrowWord16# :: GHC.Prim.Word# -> GHC.Prim.Word16#
narrowWord8# :: GHC.Prim.Word# -> GHC.Prim.Word8#
neAddr# :: GHC.Prim.Addr# -> GHC.Prim.Addr# -> GHC.Prim.Int#
neChar# :: GHC.Prim.Char# -> GHC.Prim.Char# -> GHC.Prim.Int#
neFloat# :: GHC.Prim.Float# -> GHC.Prim.Float# -> GHC.Prim.Int#
neInt16# :: GHC.Prim.Int16# -> GHC.Prim.Int16# -> GHC.Prim.Int#
neInt8# :: GHC.Prim.Int8# -> GHC.Prim.Int8# -> GHC.Prim.Int#
neWord# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Int#
neWord16# :: GHC.Prim.Word16# -> GHC.Prim.Word16# -> GHC.Prim.Int#
neWord8# :: GHC.Prim.Word8# -> GHC.Prim.Word8# -> GHC.Prim.Int#
negateDouble# :: GHC.Prim.Double# -> GHC.Prim.Double#
negateFloat# :: GHC.Prim.Float# -> GHC.Prim.Float#
negateInt# :: GHC.Prim.Int# -> GHC.Prim.Int#
negateInt16# :: GHC.Prim.Int16# -> GHC.Prim.Int16#
negateInt8# :: GHC.Prim.Int8# -> GHC.Prim.Int8#
newAlignedPinnedByteArray# :: forall s. GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.MutableByteArray# s #)
newArray# :: forall a s. GHC.Prim.Int# -> a -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.MutableArray# s a #)
newArrayArray# :: forall s. GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.MutableArrayArray# s #)
newBCO# :: forall a s. GHC.Prim.ByteArray# -> GHC.Prim.ByteArray# -> GHC.Prim.Array# a -> GHC.Prim.Int# -> GHC.Prim.ByteArray# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.BCO #)
newByteArray# :: forall s. GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.MutableByteArray# s #)
newIOPort# :: forall s a. GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.IOPort# s a #)
newMVar# :: forall s a. GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.MVar# s a #)
newMutVar# :: forall a s. a -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.MutVar# s a #)
newPinnedByteArray# :: forall s. GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.MutableByteArray# s #)
newSmallArray# :: forall a s. GHC.Prim.Int# -> a -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.SmallMutableArray# s a #)
newTVar# :: forall a s. a -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.TVar# s a #)
noDuplicate# :: forall s. GHC.Prim.State# s -> GHC.Prim.State# s
not# :: GHC.Prim.Word# -> GHC.Prim.Word#
notI# :: GHC.Prim.Int# -> GHC.Prim.Int#
notWord16# :: GHC.Prim.Word16# -> GHC.Prim.Word16#
notWord8# :: GHC.Prim.Word8# -> GHC.Prim.Word8#
numSparks# :: forall s. GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
or# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
orI# :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
ord# :: GHC.Prim.Char# -> GHC.Prim.Int#
par# :: forall a. a -> GHC.Prim.Int#
pdep# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
pdep16# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
pdep32# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
pdep64# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
pdep8# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
pext# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
pext16# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
pext32# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
pext64# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
pext8# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
plusAddr# :: GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Addr#
plusFloat# :: GHC.Prim.Float# -> GHC.Prim.Float# -> GHC.Prim.Float#
plusInt16# :: GHC.Prim.Int16# -> GHC.Prim.Int16# -> GHC.Prim.Int16#
plusInt8# :: GHC.Prim.Int8# -> GHC.Prim.Int8# -> GHC.Prim.Int8#
plusWord# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
plusWord16# :: GHC.Prim.Word16# -> GHC.Prim.Word16# -> GHC.Prim.Word16#
plusWord2# :: GHC.Prim.Word# -> GHC.Prim.Word# -> (# GHC.Prim.Word#, GHC.Prim.Word# #)
plusWord8# :: GHC.Prim.Word8# -> GHC.Prim.Word8# -> GHC.Prim.Word8#
popCnt# :: GHC.Prim.Word# -> GHC.Prim.Word#
popCnt16# :: GHC.Prim.Word# -> GHC.Prim.Word#
popCnt32# :: GHC.Prim.Word# -> GHC.Prim.Word#
popCnt64# :: GHC.Prim.Word# -> GHC.Prim.Word#
popCnt8# :: GHC.Prim.Word# -> GHC.Prim.Word#
powerFloat# :: GHC.Prim.Float# -> GHC.Prim.Float# -> GHC.Prim.Float#
prefetchAddr0# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
prefetchAddr1# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
prefetchAddr2# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
prefetchAddr3# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
prefetchByteArray0# :: forall s. GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
prefetchByteArray1# :: forall s. GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
prefetchByteArray2# :: forall s. GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
prefetchByteArray3# :: forall s. GHC.Prim.ByteArray# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
prefetchMutableByteArray0# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
prefetchMutableByteArray1# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
prefetchMutableByteArray2# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
prefetchMutableByteArray3# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
prefetchValue0# :: forall a s. a -> GHC.Prim.State# s -> GHC.Prim.State# s
prefetchValue1# :: forall a s. a -> GHC.Prim.State# s -> GHC.Prim.State# s
prefetchValue2# :: forall a s. a -> GHC.Prim.State# s -> GHC.Prim.State# s
prefetchValue3# :: forall a s. a -> GHC.Prim.State# s -> GHC.Prim.State# s
putMVar# :: forall s a. GHC.Prim.MVar# s a -> a -> GHC.Prim.State# s -> GHC.Prim.State# s
quotInt# :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
quotInt16# :: GHC.Prim.Int16# -> GHC.Prim.Int16# -> GHC.Prim.Int16#
quotInt8# :: GHC.Prim.Int8# -> GHC.Prim.Int8# -> GHC.Prim.Int8#
quotRemInt# :: GHC.Prim.Int# -> GHC.Prim.Int# -> (# GHC.Prim.Int#, GHC.Prim.Int# #)
quotRemInt16# :: GHC.Prim.Int16# -> GHC.Prim.Int16# -> (# GHC.Prim.Int16#, GHC.Prim.Int16# #)
quotRemInt8# :: GHC.Prim.Int8# -> GHC.Prim.Int8# -> (# GHC.Prim.Int8#, GHC.Prim.Int8# #)
quotRemWord# :: GHC.Prim.Word# -> GHC.Prim.Word# -> (# GHC.Prim.Word#, GHC.Prim.Word# #)
quotRemWord16# :: GHC.Prim.Word16# -> GHC.Prim.Word16# -> (# GHC.Prim.Word16#, GHC.Prim.Word16# #)
quotRemWord2# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word# -> (# GHC.Prim.Word#, GHC.Prim.Word# #)
quotRemWord8# :: GHC.Prim.Word8# -> GHC.Prim.Word8# -> (# GHC.Prim.Word8#, GHC.Prim.Word8# #)
quotWord# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
quotWord16# :: GHC.Prim.Word16# -> GHC.Prim.Word16# -> GHC.Prim.Word16#
quotWord8# :: GHC.Prim.Word8# -> GHC.Prim.Word8# -> GHC.Prim.Word8#
raise# :: forall b o. b -> o
raiseIO# :: forall a b. a -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, b #)
readAddrArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Addr# #)
readAddrOffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Addr# #)
readArray# :: forall s a. GHC.Prim.MutableArray# s a -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, a #)
readArrayArrayArray# :: forall s. GHC.Prim.MutableArrayArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.ArrayArray# #)
readByteArrayArray# :: forall s. GHC.Prim.MutableArrayArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.ByteArray# #)
readCharArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Char# #)
readCharOffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Char# #)
readDoubleArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Double# #)
readDoubleOffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Double# #)
readFloatArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Float# #)
readFloatOffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Float# #)
readIOPort# :: forall s a. GHC.Prim.IOPort# s a -> GHC.Prim.State# s -> (# GHC.Prim.State# s, a #)
readInt16Array# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
readInt16OffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
readInt32Array# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
readInt32OffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
readInt64Array# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
readInt64OffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
readInt8Array# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
readInt8OffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
readIntArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
readIntOffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
readMVar# :: forall s a. GHC.Prim.MVar# s a -> GHC.Prim.State# s -> (# GHC.Prim.State# s, a #)
readMutVar# :: forall s a. GHC.Prim.MutVar# s a -> GHC.Prim.State# s -> (# GHC.Prim.State# s, a #)
readMutableArrayArrayArray# :: forall s. GHC.Prim.MutableArrayArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.MutableArrayArray# s #)
readMutableByteArrayArray# :: forall s. GHC.Prim.MutableArrayArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.MutableByteArray# s #)
readSmallArray# :: forall s a. GHC.Prim.SmallMutableArray# s a -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, a #)
readStablePtrArray# :: forall s a. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.StablePtr# a #)
readStablePtrOffAddr# :: forall s a. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.StablePtr# a #)
readTVar# :: forall s a. GHC.Prim.TVar# s a -> GHC.Prim.State# s -> (# GHC.Prim.State# s, a #)
readTVarIO# :: forall s a. GHC.Prim.TVar# s a -> GHC.Prim.State# s -> (# GHC.Prim.State# s, a #)
readWideCharArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Char# #)
readWideCharOffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Char# #)
readWord16Array# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
readWord16OffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
readWord32Array# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
readWord32OffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
readWord64Array# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
readWord64OffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
readWord8Array# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
readWord8ArrayAsAddr# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Addr# #)
readWord8ArrayAsChar# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Char# #)
readWord8ArrayAsDouble# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Double# #)
readWord8ArrayAsFloat# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Float# #)
readWord8ArrayAsInt# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
readWord8ArrayAsInt16# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
readWord8ArrayAsInt32# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
readWord8ArrayAsInt64# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
readWord8ArrayAsStablePtr# :: forall s a. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.StablePtr# a #)
readWord8ArrayAsWideChar# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Char# #)
readWord8ArrayAsWord# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
readWord8ArrayAsWord16# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
readWord8ArrayAsWord32# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
readWord8ArrayAsWord64# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
readWord8OffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
readWordArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
readWordOffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
reallyUnsafePtrEquality# :: forall a. a -> a -> GHC.Prim.Int#
remAddr# :: GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Int#
remInt# :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
remInt16# :: GHC.Prim.Int16# -> GHC.Prim.Int16# -> GHC.Prim.Int16#
remInt8# :: GHC.Prim.Int8# -> GHC.Prim.Int8# -> GHC.Prim.Int8#
remWord# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
remWord16# :: GHC.Prim.Word16# -> GHC.Prim.Word16# -> GHC.Prim.Word16#
remWord8# :: GHC.Prim.Word8# -> GHC.Prim.Word8# -> GHC.Prim.Word8#
resizeMutableByteArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.MutableByteArray# s #)
retry# :: forall a. GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, a #)
sameIOPort# :: forall s a. GHC.Prim.IOPort# s a -> GHC.Prim.IOPort# s a -> GHC.Prim.Int#
sameMVar# :: forall s a. GHC.Prim.MVar# s a -> GHC.Prim.MVar# s a -> GHC.Prim.Int#
sameMutVar# :: forall s a. GHC.Prim.MutVar# s a -> GHC.Prim.MutVar# s a -> GHC.Prim.Int#
sameMutableArray# :: forall s a. GHC.Prim.MutableArray# s a -> GHC.Prim.MutableArray# s a -> GHC.Prim.Int#
sameMutableArrayArray# :: forall s. GHC.Prim.MutableArrayArray# s -> GHC.Prim.MutableArrayArray# s -> GHC.Prim.Int#
sameMutableByteArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.MutableByteArray# s -> GHC.Prim.Int#
sameSmallMutableArray# :: forall s a. GHC.Prim.SmallMutableArray# s a -> GHC.Prim.SmallMutableArray# s a -> GHC.Prim.Int#
sameTVar# :: forall s a. GHC.Prim.TVar# s a -> GHC.Prim.TVar# s a -> GHC.Prim.Int#
seq# :: forall a s. a -> GHC.Prim.State# s -> (# GHC.Prim.State# s, a #)
setByteArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
setThreadAllocationCounter# :: GHC.Prim.Int# -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
shrinkMutableByteArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
shrinkSmallMutableArray# :: forall s a. GHC.Prim.SmallMutableArray# s a -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
sinDouble# :: GHC.Prim.Double# -> GHC.Prim.Double#
sinFloat# :: GHC.Prim.Float# -> GHC.Prim.Float#
sinhDouble# :: GHC.Prim.Double# -> GHC.Prim.Double#
sinhFloat# :: GHC.Prim.Float# -> GHC.Prim.Float#
sizeofArray# :: forall a. GHC.Prim.Array# a -> GHC.Prim.Int#
sizeofArrayArray# :: GHC.Prim.ArrayArray# -> GHC.Prim.Int#
sizeofByteArray# :: GHC.Prim.ByteArray# -> GHC.Prim.Int#
sizeofMutableArray# :: forall s a. GHC.Prim.MutableArray# s a -> GHC.Prim.Int#
sizeofMutableArrayArray# :: forall s. GHC.Prim.MutableArrayArray# s -> GHC.Prim.Int#
sizeofMutableByteArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int#
sizeofSmallArray# :: forall a. GHC.Prim.SmallArray# a -> GHC.Prim.Int#
sizeofSmallMutableArray# :: forall s a. GHC.Prim.SmallMutableArray# s a -> GHC.Prim.Int#
spark# :: forall a s. a -> GHC.Prim.State# s -> (# GHC.Prim.State# s, a #)
sqrtDouble# :: GHC.Prim.Double# -> GHC.Prim.Double#
sqrtFloat# :: GHC.Prim.Float# -> GHC.Prim.Float#
stableNameToInt# :: forall a. GHC.Prim.StableName# a -> GHC.Prim.Int#
subInt16# :: GHC.Prim.Int16# -> GHC.Prim.Int16# -> GHC.Prim.Int16#
subInt8# :: GHC.Prim.Int8# -> GHC.Prim.Int8# -> GHC.Prim.Int8#
subIntC# :: GHC.Prim.Int# -> GHC.Prim.Int# -> (# GHC.Prim.Int#, GHC.Prim.Int# #)
subWord16# :: GHC.Prim.Word16# -> GHC.Prim.Word16# -> GHC.Prim.Word16#
subWord8# :: GHC.Prim.Word8# -> GHC.Prim.Word8# -> GHC.Prim.Word8#
subWordC# :: GHC.Prim.Word# -> GHC.Prim.Word# -> (# GHC.Prim.Word#, GHC.Prim.Int# #)
takeMVar# :: forall s a. GHC.Prim.MVar# s a -> GHC.Prim.State# s -> (# GHC.Prim.State# s, a #)
tanDouble# :: GHC.Prim.Double# -> GHC.Prim.Double#
tanFloat# :: GHC.Prim.Float# -> GHC.Prim.Float#
tanhDouble# :: GHC.Prim.Double# -> GHC.Prim.Double#
tanhFloat# :: GHC.Prim.Float# -> GHC.Prim.Float#
thawArray# :: forall a s. GHC.Prim.Array# a -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.MutableArray# s a #)
thawSmallArray# :: forall a s. GHC.Prim.SmallArray# a -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.SmallMutableArray# s a #)
threadStatus# :: GHC.Prim.ThreadId# -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Prim.Int#, GHC.Prim.Int#, GHC.Prim.Int# #)
timesFloat# :: GHC.Prim.Float# -> GHC.Prim.Float# -> GHC.Prim.Float#
timesInt16# :: GHC.Prim.Int16# -> GHC.Prim.Int16# -> GHC.Prim.Int16#
timesInt2# :: GHC.Prim.Int# -> GHC.Prim.Int# -> (# GHC.Prim.Int#, GHC.Prim.Int#, GHC.Prim.Int# #)
timesInt8# :: GHC.Prim.Int8# -> GHC.Prim.Int8# -> GHC.Prim.Int8#
timesWord# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
timesWord16# :: GHC.Prim.Word16# -> GHC.Prim.Word16# -> GHC.Prim.Word16#
timesWord2# :: GHC.Prim.Word# -> GHC.Prim.Word# -> (# GHC.Prim.Word#, GHC.Prim.Word# #)
timesWord8# :: GHC.Prim.Word8# -> GHC.Prim.Word8# -> GHC.Prim.Word8#
touch# :: forall o. o -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
traceBinaryEvent# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
traceEvent# :: forall s. GHC.Prim.Addr# -> GHC.Prim.State# s -> GHC.Prim.State# s
traceMarker# :: forall s. GHC.Prim.Addr# -> GHC.Prim.State# s -> GHC.Prim.State# s
tryPutMVar# :: forall s a. GHC.Prim.MVar# s a -> a -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
tryReadMVar# :: forall s a. GHC.Prim.MVar# s a -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int#, a #)
tryTakeMVar# :: forall s a. GHC.Prim.MVar# s a -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int#, a #)
uncheckedIShiftL# :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
uncheckedIShiftRA# :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
uncheckedIShiftRL# :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
uncheckedShiftL# :: GHC.Prim.Word# -> GHC.Prim.Int# -> GHC.Prim.Word#
uncheckedShiftRL# :: GHC.Prim.Word# -> GHC.Prim.Int# -> GHC.Prim.Word#
unmaskAsyncExceptions# :: forall a. (GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, a #)) -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, a #)
unpackClosure# :: forall a b. a -> (# GHC.Prim.Addr#, GHC.Prim.ByteArray#, GHC.Prim.Array# b #)
unsafeFreezeArray# :: forall s a. GHC.Prim.MutableArray# s a -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Array# a #)
unsafeFreezeArrayArray# :: forall s. GHC.Prim.MutableArrayArray# s -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.ArrayArray# #)
unsafeFreezeByteArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.ByteArray# #)
unsafeFreezeSmallArray# :: forall s a. GHC.Prim.SmallMutableArray# s a -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.SmallArray# a #)
unsafeThawArray# :: forall a s. GHC.Prim.Array# a -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.MutableArray# s a #)
unsafeThawSmallArray# :: forall a s. GHC.Prim.SmallArray# a -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.SmallMutableArray# s a #)
waitRead# :: forall s. GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
waitWrite# :: forall s. GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
word2Double# :: GHC.Prim.Word# -> GHC.Prim.Double#
word2Float# :: GHC.Prim.Word# -> GHC.Prim.Float#
word2Int# :: GHC.Prim.Word# -> GHC.Prim.Int#
writeAddrArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Addr# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeAddrOffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Addr# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeArray# :: forall s a. GHC.Prim.MutableArray# s a -> GHC.Prim.Int# -> a -> GHC.Prim.State# s -> GHC.Prim.State# s
writeArrayArrayArray# :: forall s. GHC.Prim.MutableArrayArray# s -> GHC.Prim.Int# -> GHC.Prim.ArrayArray# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeByteArrayArray# :: forall s. GHC.Prim.MutableArrayArray# s -> GHC.Prim.Int# -> GHC.Prim.ByteArray# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeCharArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Char# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeCharOffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Char# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeDoubleArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Double# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeDoubleOffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Double# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeFloatArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Float# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeFloatOffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Float# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeIOPort# :: forall s a. GHC.Prim.IOPort# s a -> a -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
writeInt16Array# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeInt16OffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeInt32Array# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeInt32OffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeInt64Array# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeInt64OffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeInt8Array# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeInt8OffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeIntArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeIntOffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeMutVar# :: forall s a. GHC.Prim.MutVar# s a -> a -> GHC.Prim.State# s -> GHC.Prim.State# s
writeMutableArrayArrayArray# :: forall s. GHC.Prim.MutableArrayArray# s -> GHC.Prim.Int# -> GHC.Prim.MutableArrayArray# s -> GHC.Prim.State# s -> GHC.Prim.State# s
writeMutableByteArrayArray# :: forall s. GHC.Prim.MutableArrayArray# s -> GHC.Prim.Int# -> GHC.Prim.MutableByteArray# s -> GHC.Prim.State# s -> GHC.Prim.State# s
writeSmallArray# :: forall s a. GHC.Prim.SmallMutableArray# s a -> GHC.Prim.Int# -> a -> GHC.Prim.State# s -> GHC.Prim.State# s
writeStablePtrArray# :: forall s a. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.StablePtr# a -> GHC.Prim.State# s -> GHC.Prim.State# s
writeStablePtrOffAddr# :: forall a s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.StablePtr# a -> GHC.Prim.State# s -> GHC.Prim.State# s
writeTVar# :: forall s a. GHC.Prim.TVar# s a -> a -> GHC.Prim.State# s -> GHC.Prim.State# s
writeWideCharArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Char# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeWideCharOffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Char# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeWord16Array# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Word# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeWord16OffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Word# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeWord32Array# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Word# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeWord32OffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Word# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeWord64Array# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Word# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeWord64OffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Word# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeWord8Array# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Word# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeWord8ArrayAsAddr# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Addr# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeWord8ArrayAsChar# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Char# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeWord8ArrayAsDouble# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Double# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeWord8ArrayAsFloat# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Float# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeWord8ArrayAsInt# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeWord8ArrayAsInt16# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeWord8ArrayAsInt32# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeWord8ArrayAsInt64# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeWord8ArrayAsStablePtr# :: forall s a. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.StablePtr# a -> GHC.Prim.State# s -> GHC.Prim.State# s
writeWord8ArrayAsWideChar# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Char# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeWord8ArrayAsWord# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Word# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeWord8ArrayAsWord16# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Word# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeWord8ArrayAsWord32# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Word# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeWord8ArrayAsWord64# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Word# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeWord8OffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Word# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeWordArray# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.Word# -> GHC.Prim.State# s -> GHC.Prim.State# s
writeWordOffAddr# :: forall s. GHC.Prim.Addr# -> GHC.Prim.Int# -> GHC.Prim.Word# -> GHC.Prim.State# s -> GHC.Prim.State# s
xor# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
xorI# :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
yield# :: GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
