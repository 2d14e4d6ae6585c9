module GHC.Prim (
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
  Addr#,
  Array#,
  ArrayArray#,
  BCO,
  ByteArray#,
  Char#,
  Compact#,
  Double#,
  DoubleX2#,
  DoubleX4#,
  DoubleX8#,
  FUN,
  Float#,
  FloatX16#,
  FloatX4#,
  FloatX8#,
  IOPort#,
  Int#,
  Int16#,
  Int16X16#,
  Int16X32#,
  Int16X8#,
  Int32#,
  Int32X16#,
  Int32X4#,
  Int32X8#,
  Int64#,
  Int64X2#,
  Int64X4#,
  Int64X8#,
  Int8#,
  Int8X16#,
  Int8X32#,
  Int8X64#,
  MVar#,
  MutVar#,
  MutableArray#,
  MutableArrayArray#,
  MutableByteArray#,
  Proxy#,
  RealWorld,
  SmallArray#,
  SmallMutableArray#,
  StableName#,
  StablePtr#,
  State#,
  TVar#,
  TYPE,
  ThreadId#,
  Void#,
  Weak#,
  Word#,
  Word16#,
  Word16X16#,
  Word16X32#,
  Word16X8#,
  Word32#,
  Word32X16#,
  Word32X4#,
  Word32X8#,
  Word64#,
  Word64X2#,
  Word64X4#,
  Word64X8#,
  Word8#,
  Word8X16#,
  Word8X32#,
  Word8X64#,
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
  broadcastDoubleX2#,
  broadcastDoubleX4#,
  broadcastDoubleX8#,
  broadcastFloatX16#,
  broadcastFloatX4#,
  broadcastFloatX8#,
  broadcastInt16X16#,
  broadcastInt16X32#,
  broadcastInt16X8#,
  broadcastInt32X16#,
  broadcastInt32X4#,
  broadcastInt32X8#,
  broadcastInt64X2#,
  broadcastInt64X4#,
  broadcastInt64X8#,
  broadcastInt8X16#,
  broadcastInt8X32#,
  broadcastInt8X64#,
  broadcastWord16X16#,
  broadcastWord16X32#,
  broadcastWord16X8#,
  broadcastWord32X16#,
  broadcastWord32X4#,
  broadcastWord32X8#,
  broadcastWord64X2#,
  broadcastWord64X4#,
  broadcastWord64X8#,
  broadcastWord8X16#,
  broadcastWord8X32#,
  broadcastWord8X64#,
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
  coerce,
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
  divideDoubleX2#,
  divideDoubleX4#,
  divideDoubleX8#,
  divideFloat#,
  divideFloatX16#,
  divideFloatX4#,
  divideFloatX8#,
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
  indexDoubleArrayAsDoubleX2#,
  indexDoubleArrayAsDoubleX4#,
  indexDoubleArrayAsDoubleX8#,
  indexDoubleOffAddr#,
  indexDoubleOffAddrAsDoubleX2#,
  indexDoubleOffAddrAsDoubleX4#,
  indexDoubleOffAddrAsDoubleX8#,
  indexDoubleX2Array#,
  indexDoubleX2OffAddr#,
  indexDoubleX4Array#,
  indexDoubleX4OffAddr#,
  indexDoubleX8Array#,
  indexDoubleX8OffAddr#,
  indexFloatArray#,
  indexFloatArrayAsFloatX16#,
  indexFloatArrayAsFloatX4#,
  indexFloatArrayAsFloatX8#,
  indexFloatOffAddr#,
  indexFloatOffAddrAsFloatX16#,
  indexFloatOffAddrAsFloatX4#,
  indexFloatOffAddrAsFloatX8#,
  indexFloatX16Array#,
  indexFloatX16OffAddr#,
  indexFloatX4Array#,
  indexFloatX4OffAddr#,
  indexFloatX8Array#,
  indexFloatX8OffAddr#,
  indexInt16Array#,
  indexInt16ArrayAsInt16X16#,
  indexInt16ArrayAsInt16X32#,
  indexInt16ArrayAsInt16X8#,
  indexInt16OffAddr#,
  indexInt16OffAddrAsInt16X16#,
  indexInt16OffAddrAsInt16X32#,
  indexInt16OffAddrAsInt16X8#,
  indexInt16X16Array#,
  indexInt16X16OffAddr#,
  indexInt16X32Array#,
  indexInt16X32OffAddr#,
  indexInt16X8Array#,
  indexInt16X8OffAddr#,
  indexInt32Array#,
  indexInt32ArrayAsInt32X16#,
  indexInt32ArrayAsInt32X4#,
  indexInt32ArrayAsInt32X8#,
  indexInt32OffAddr#,
  indexInt32OffAddrAsInt32X16#,
  indexInt32OffAddrAsInt32X4#,
  indexInt32OffAddrAsInt32X8#,
  indexInt32X16Array#,
  indexInt32X16OffAddr#,
  indexInt32X4Array#,
  indexInt32X4OffAddr#,
  indexInt32X8Array#,
  indexInt32X8OffAddr#,
  indexInt64Array#,
  indexInt64ArrayAsInt64X2#,
  indexInt64ArrayAsInt64X4#,
  indexInt64ArrayAsInt64X8#,
  indexInt64OffAddr#,
  indexInt64OffAddrAsInt64X2#,
  indexInt64OffAddrAsInt64X4#,
  indexInt64OffAddrAsInt64X8#,
  indexInt64X2Array#,
  indexInt64X2OffAddr#,
  indexInt64X4Array#,
  indexInt64X4OffAddr#,
  indexInt64X8Array#,
  indexInt64X8OffAddr#,
  indexInt8Array#,
  indexInt8ArrayAsInt8X16#,
  indexInt8ArrayAsInt8X32#,
  indexInt8ArrayAsInt8X64#,
  indexInt8OffAddr#,
  indexInt8OffAddrAsInt8X16#,
  indexInt8OffAddrAsInt8X32#,
  indexInt8OffAddrAsInt8X64#,
  indexInt8X16Array#,
  indexInt8X16OffAddr#,
  indexInt8X32Array#,
  indexInt8X32OffAddr#,
  indexInt8X64Array#,
  indexInt8X64OffAddr#,
  indexIntArray#,
  indexIntOffAddr#,
  indexSmallArray#,
  indexStablePtrArray#,
  indexStablePtrOffAddr#,
  indexWideCharArray#,
  indexWideCharOffAddr#,
  indexWord16Array#,
  indexWord16ArrayAsWord16X16#,
  indexWord16ArrayAsWord16X32#,
  indexWord16ArrayAsWord16X8#,
  indexWord16OffAddr#,
  indexWord16OffAddrAsWord16X16#,
  indexWord16OffAddrAsWord16X32#,
  indexWord16OffAddrAsWord16X8#,
  indexWord16X16Array#,
  indexWord16X16OffAddr#,
  indexWord16X32Array#,
  indexWord16X32OffAddr#,
  indexWord16X8Array#,
  indexWord16X8OffAddr#,
  indexWord32Array#,
  indexWord32ArrayAsWord32X16#,
  indexWord32ArrayAsWord32X4#,
  indexWord32ArrayAsWord32X8#,
  indexWord32OffAddr#,
  indexWord32OffAddrAsWord32X16#,
  indexWord32OffAddrAsWord32X4#,
  indexWord32OffAddrAsWord32X8#,
  indexWord32X16Array#,
  indexWord32X16OffAddr#,
  indexWord32X4Array#,
  indexWord32X4OffAddr#,
  indexWord32X8Array#,
  indexWord32X8OffAddr#,
  indexWord64Array#,
  indexWord64ArrayAsWord64X2#,
  indexWord64ArrayAsWord64X4#,
  indexWord64ArrayAsWord64X8#,
  indexWord64OffAddr#,
  indexWord64OffAddrAsWord64X2#,
  indexWord64OffAddrAsWord64X4#,
  indexWord64OffAddrAsWord64X8#,
  indexWord64X2Array#,
  indexWord64X2OffAddr#,
  indexWord64X4Array#,
  indexWord64X4OffAddr#,
  indexWord64X8Array#,
  indexWord64X8OffAddr#,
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
  indexWord8ArrayAsWord8X16#,
  indexWord8ArrayAsWord8X32#,
  indexWord8ArrayAsWord8X64#,
  indexWord8OffAddr#,
  indexWord8OffAddrAsWord8X16#,
  indexWord8OffAddrAsWord8X32#,
  indexWord8OffAddrAsWord8X64#,
  indexWord8X16Array#,
  indexWord8X16OffAddr#,
  indexWord8X32Array#,
  indexWord8X32OffAddr#,
  indexWord8X64Array#,
  indexWord8X64OffAddr#,
  indexWordArray#,
  indexWordOffAddr#,
  insertDoubleX2#,
  insertDoubleX4#,
  insertDoubleX8#,
  insertFloatX16#,
  insertFloatX4#,
  insertFloatX8#,
  insertInt16X16#,
  insertInt16X32#,
  insertInt16X8#,
  insertInt32X16#,
  insertInt32X4#,
  insertInt32X8#,
  insertInt64X2#,
  insertInt64X4#,
  insertInt64X8#,
  insertInt8X16#,
  insertInt8X32#,
  insertInt8X64#,
  insertWord16X16#,
  insertWord16X32#,
  insertWord16X8#,
  insertWord32X16#,
  insertWord32X4#,
  insertWord32X8#,
  insertWord64X2#,
  insertWord64X4#,
  insertWord64X8#,
  insertWord8X16#,
  insertWord8X32#,
  insertWord8X64#,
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
  magicDict,
  makeStableName#,
  makeStablePtr#,
  maskAsyncExceptions#,
  maskUninterruptible#,
  minusAddr#,
  minusDoubleX2#,
  minusDoubleX4#,
  minusDoubleX8#,
  minusFloat#,
  minusFloatX16#,
  minusFloatX4#,
  minusFloatX8#,
  minusInt16X16#,
  minusInt16X32#,
  minusInt16X8#,
  minusInt32X16#,
  minusInt32X4#,
  minusInt32X8#,
  minusInt64X2#,
  minusInt64X4#,
  minusInt64X8#,
  minusInt8X16#,
  minusInt8X32#,
  minusInt8X64#,
  minusWord#,
  minusWord16X16#,
  minusWord16X32#,
  minusWord16X8#,
  minusWord32X16#,
  minusWord32X4#,
  minusWord32X8#,
  minusWord64X2#,
  minusWord64X4#,
  minusWord64X8#,
  minusWord8X16#,
  minusWord8X32#,
  minusWord8X64#,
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
  negateDoubleX2#,
  negateDoubleX4#,
  negateDoubleX8#,
  negateFloat#,
  negateFloatX16#,
  negateFloatX4#,
  negateFloatX8#,
  negateInt#,
  negateInt16#,
  negateInt16X16#,
  negateInt16X32#,
  negateInt16X8#,
  negateInt32X16#,
  negateInt32X4#,
  negateInt32X8#,
  negateInt64X2#,
  negateInt64X4#,
  negateInt64X8#,
  negateInt8#,
  negateInt8X16#,
  negateInt8X32#,
  negateInt8X64#,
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
  nullAddr#,
  numSparks#,
  or#,
  orI#,
  ord#,
  packDoubleX2#,
  packDoubleX4#,
  packDoubleX8#,
  packFloatX16#,
  packFloatX4#,
  packFloatX8#,
  packInt16X16#,
  packInt16X32#,
  packInt16X8#,
  packInt32X16#,
  packInt32X4#,
  packInt32X8#,
  packInt64X2#,
  packInt64X4#,
  packInt64X8#,
  packInt8X16#,
  packInt8X32#,
  packInt8X64#,
  packWord16X16#,
  packWord16X32#,
  packWord16X8#,
  packWord32X16#,
  packWord32X4#,
  packWord32X8#,
  packWord64X2#,
  packWord64X4#,
  packWord64X8#,
  packWord8X16#,
  packWord8X32#,
  packWord8X64#,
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
  plusDoubleX2#,
  plusDoubleX4#,
  plusDoubleX8#,
  plusFloat#,
  plusFloatX16#,
  plusFloatX4#,
  plusFloatX8#,
  plusInt16#,
  plusInt16X16#,
  plusInt16X32#,
  plusInt16X8#,
  plusInt32X16#,
  plusInt32X4#,
  plusInt32X8#,
  plusInt64X2#,
  plusInt64X4#,
  plusInt64X8#,
  plusInt8#,
  plusInt8X16#,
  plusInt8X32#,
  plusInt8X64#,
  plusWord#,
  plusWord16#,
  plusWord16X16#,
  plusWord16X32#,
  plusWord16X8#,
  plusWord2#,
  plusWord32X16#,
  plusWord32X4#,
  plusWord32X8#,
  plusWord64X2#,
  plusWord64X4#,
  plusWord64X8#,
  plusWord8#,
  plusWord8X16#,
  plusWord8X32#,
  plusWord8X64#,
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
  proxy#,
  putMVar#,
  quotInt#,
  quotInt16#,
  quotInt16X16#,
  quotInt16X32#,
  quotInt16X8#,
  quotInt32X16#,
  quotInt32X4#,
  quotInt32X8#,
  quotInt64X2#,
  quotInt64X4#,
  quotInt64X8#,
  quotInt8#,
  quotInt8X16#,
  quotInt8X32#,
  quotInt8X64#,
  quotRemInt#,
  quotRemInt16#,
  quotRemInt8#,
  quotRemWord#,
  quotRemWord16#,
  quotRemWord2#,
  quotRemWord8#,
  quotWord#,
  quotWord16#,
  quotWord16X16#,
  quotWord16X32#,
  quotWord16X8#,
  quotWord32X16#,
  quotWord32X4#,
  quotWord32X8#,
  quotWord64X2#,
  quotWord64X4#,
  quotWord64X8#,
  quotWord8#,
  quotWord8X16#,
  quotWord8X32#,
  quotWord8X64#,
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
  readDoubleArrayAsDoubleX2#,
  readDoubleArrayAsDoubleX4#,
  readDoubleArrayAsDoubleX8#,
  readDoubleOffAddr#,
  readDoubleOffAddrAsDoubleX2#,
  readDoubleOffAddrAsDoubleX4#,
  readDoubleOffAddrAsDoubleX8#,
  readDoubleX2Array#,
  readDoubleX2OffAddr#,
  readDoubleX4Array#,
  readDoubleX4OffAddr#,
  readDoubleX8Array#,
  readDoubleX8OffAddr#,
  readFloatArray#,
  readFloatArrayAsFloatX16#,
  readFloatArrayAsFloatX4#,
  readFloatArrayAsFloatX8#,
  readFloatOffAddr#,
  readFloatOffAddrAsFloatX16#,
  readFloatOffAddrAsFloatX4#,
  readFloatOffAddrAsFloatX8#,
  readFloatX16Array#,
  readFloatX16OffAddr#,
  readFloatX4Array#,
  readFloatX4OffAddr#,
  readFloatX8Array#,
  readFloatX8OffAddr#,
  readIOPort#,
  readInt16Array#,
  readInt16ArrayAsInt16X16#,
  readInt16ArrayAsInt16X32#,
  readInt16ArrayAsInt16X8#,
  readInt16OffAddr#,
  readInt16OffAddrAsInt16X16#,
  readInt16OffAddrAsInt16X32#,
  readInt16OffAddrAsInt16X8#,
  readInt16X16Array#,
  readInt16X16OffAddr#,
  readInt16X32Array#,
  readInt16X32OffAddr#,
  readInt16X8Array#,
  readInt16X8OffAddr#,
  readInt32Array#,
  readInt32ArrayAsInt32X16#,
  readInt32ArrayAsInt32X4#,
  readInt32ArrayAsInt32X8#,
  readInt32OffAddr#,
  readInt32OffAddrAsInt32X16#,
  readInt32OffAddrAsInt32X4#,
  readInt32OffAddrAsInt32X8#,
  readInt32X16Array#,
  readInt32X16OffAddr#,
  readInt32X4Array#,
  readInt32X4OffAddr#,
  readInt32X8Array#,
  readInt32X8OffAddr#,
  readInt64Array#,
  readInt64ArrayAsInt64X2#,
  readInt64ArrayAsInt64X4#,
  readInt64ArrayAsInt64X8#,
  readInt64OffAddr#,
  readInt64OffAddrAsInt64X2#,
  readInt64OffAddrAsInt64X4#,
  readInt64OffAddrAsInt64X8#,
  readInt64X2Array#,
  readInt64X2OffAddr#,
  readInt64X4Array#,
  readInt64X4OffAddr#,
  readInt64X8Array#,
  readInt64X8OffAddr#,
  readInt8Array#,
  readInt8ArrayAsInt8X16#,
  readInt8ArrayAsInt8X32#,
  readInt8ArrayAsInt8X64#,
  readInt8OffAddr#,
  readInt8OffAddrAsInt8X16#,
  readInt8OffAddrAsInt8X32#,
  readInt8OffAddrAsInt8X64#,
  readInt8X16Array#,
  readInt8X16OffAddr#,
  readInt8X32Array#,
  readInt8X32OffAddr#,
  readInt8X64Array#,
  readInt8X64OffAddr#,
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
  readWord16ArrayAsWord16X16#,
  readWord16ArrayAsWord16X32#,
  readWord16ArrayAsWord16X8#,
  readWord16OffAddr#,
  readWord16OffAddrAsWord16X16#,
  readWord16OffAddrAsWord16X32#,
  readWord16OffAddrAsWord16X8#,
  readWord16X16Array#,
  readWord16X16OffAddr#,
  readWord16X32Array#,
  readWord16X32OffAddr#,
  readWord16X8Array#,
  readWord16X8OffAddr#,
  readWord32Array#,
  readWord32ArrayAsWord32X16#,
  readWord32ArrayAsWord32X4#,
  readWord32ArrayAsWord32X8#,
  readWord32OffAddr#,
  readWord32OffAddrAsWord32X16#,
  readWord32OffAddrAsWord32X4#,
  readWord32OffAddrAsWord32X8#,
  readWord32X16Array#,
  readWord32X16OffAddr#,
  readWord32X4Array#,
  readWord32X4OffAddr#,
  readWord32X8Array#,
  readWord32X8OffAddr#,
  readWord64Array#,
  readWord64ArrayAsWord64X2#,
  readWord64ArrayAsWord64X4#,
  readWord64ArrayAsWord64X8#,
  readWord64OffAddr#,
  readWord64OffAddrAsWord64X2#,
  readWord64OffAddrAsWord64X4#,
  readWord64OffAddrAsWord64X8#,
  readWord64X2Array#,
  readWord64X2OffAddr#,
  readWord64X4Array#,
  readWord64X4OffAddr#,
  readWord64X8Array#,
  readWord64X8OffAddr#,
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
  readWord8ArrayAsWord8X16#,
  readWord8ArrayAsWord8X32#,
  readWord8ArrayAsWord8X64#,
  readWord8OffAddr#,
  readWord8OffAddrAsWord8X16#,
  readWord8OffAddrAsWord8X32#,
  readWord8OffAddrAsWord8X64#,
  readWord8X16Array#,
  readWord8X16OffAddr#,
  readWord8X32Array#,
  readWord8X32OffAddr#,
  readWord8X64Array#,
  readWord8X64OffAddr#,
  readWordArray#,
  readWordOffAddr#,
  realWorld#,
  reallyUnsafePtrEquality#,
  remAddr#,
  remInt#,
  remInt16#,
  remInt16X16#,
  remInt16X32#,
  remInt16X8#,
  remInt32X16#,
  remInt32X4#,
  remInt32X8#,
  remInt64X2#,
  remInt64X4#,
  remInt64X8#,
  remInt8#,
  remInt8X16#,
  remInt8X32#,
  remInt8X64#,
  remWord#,
  remWord16#,
  remWord16X16#,
  remWord16X32#,
  remWord16X8#,
  remWord32X16#,
  remWord32X4#,
  remWord32X8#,
  remWord64X2#,
  remWord64X4#,
  remWord64X8#,
  remWord8#,
  remWord8X16#,
  remWord8X32#,
  remWord8X64#,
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
  seq,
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
  tagToEnum#,
  takeMVar#,
  tanDouble#,
  tanFloat#,
  tanhDouble#,
  tanhFloat#,
  thawArray#,
  thawSmallArray#,
  threadStatus#,
  timesDoubleX2#,
  timesDoubleX4#,
  timesDoubleX8#,
  timesFloat#,
  timesFloatX16#,
  timesFloatX4#,
  timesFloatX8#,
  timesInt16#,
  timesInt16X16#,
  timesInt16X32#,
  timesInt16X8#,
  timesInt2#,
  timesInt32X16#,
  timesInt32X4#,
  timesInt32X8#,
  timesInt64X2#,
  timesInt64X4#,
  timesInt64X8#,
  timesInt8#,
  timesInt8X16#,
  timesInt8X32#,
  timesInt8X64#,
  timesWord#,
  timesWord16#,
  timesWord16X16#,
  timesWord16X32#,
  timesWord16X8#,
  timesWord2#,
  timesWord32X16#,
  timesWord32X4#,
  timesWord32X8#,
  timesWord64X2#,
  timesWord64X4#,
  timesWord64X8#,
  timesWord8#,
  timesWord8X16#,
  timesWord8X32#,
  timesWord8X64#,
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
  unpackDoubleX2#,
  unpackDoubleX4#,
  unpackDoubleX8#,
  unpackFloatX16#,
  unpackFloatX4#,
  unpackFloatX8#,
  unpackInt16X16#,
  unpackInt16X32#,
  unpackInt16X8#,
  unpackInt32X16#,
  unpackInt32X4#,
  unpackInt32X8#,
  unpackInt64X2#,
  unpackInt64X4#,
  unpackInt64X8#,
  unpackInt8X16#,
  unpackInt8X32#,
  unpackInt8X64#,
  unpackWord16X16#,
  unpackWord16X32#,
  unpackWord16X8#,
  unpackWord32X16#,
  unpackWord32X4#,
  unpackWord32X8#,
  unpackWord64X2#,
  unpackWord64X4#,
  unpackWord64X8#,
  unpackWord8X16#,
  unpackWord8X32#,
  unpackWord8X64#,
  unsafeFreezeArray#,
  unsafeFreezeArrayArray#,
  unsafeFreezeByteArray#,
  unsafeFreezeSmallArray#,
  unsafeThawArray#,
  unsafeThawSmallArray#,
  void#,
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
  writeDoubleArrayAsDoubleX2#,
  writeDoubleArrayAsDoubleX4#,
  writeDoubleArrayAsDoubleX8#,
  writeDoubleOffAddr#,
  writeDoubleOffAddrAsDoubleX2#,
  writeDoubleOffAddrAsDoubleX4#,
  writeDoubleOffAddrAsDoubleX8#,
  writeDoubleX2Array#,
  writeDoubleX2OffAddr#,
  writeDoubleX4Array#,
  writeDoubleX4OffAddr#,
  writeDoubleX8Array#,
  writeDoubleX8OffAddr#,
  writeFloatArray#,
  writeFloatArrayAsFloatX16#,
  writeFloatArrayAsFloatX4#,
  writeFloatArrayAsFloatX8#,
  writeFloatOffAddr#,
  writeFloatOffAddrAsFloatX16#,
  writeFloatOffAddrAsFloatX4#,
  writeFloatOffAddrAsFloatX8#,
  writeFloatX16Array#,
  writeFloatX16OffAddr#,
  writeFloatX4Array#,
  writeFloatX4OffAddr#,
  writeFloatX8Array#,
  writeFloatX8OffAddr#,
  writeIOPort#,
  writeInt16Array#,
  writeInt16ArrayAsInt16X16#,
  writeInt16ArrayAsInt16X32#,
  writeInt16ArrayAsInt16X8#,
  writeInt16OffAddr#,
  writeInt16OffAddrAsInt16X16#,
  writeInt16OffAddrAsInt16X32#,
  writeInt16OffAddrAsInt16X8#,
  writeInt16X16Array#,
  writeInt16X16OffAddr#,
  writeInt16X32Array#,
  writeInt16X32OffAddr#,
  writeInt16X8Array#,
  writeInt16X8OffAddr#,
  writeInt32Array#,
  writeInt32ArrayAsInt32X16#,
  writeInt32ArrayAsInt32X4#,
  writeInt32ArrayAsInt32X8#,
  writeInt32OffAddr#,
  writeInt32OffAddrAsInt32X16#,
  writeInt32OffAddrAsInt32X4#,
  writeInt32OffAddrAsInt32X8#,
  writeInt32X16Array#,
  writeInt32X16OffAddr#,
  writeInt32X4Array#,
  writeInt32X4OffAddr#,
  writeInt32X8Array#,
  writeInt32X8OffAddr#,
  writeInt64Array#,
  writeInt64ArrayAsInt64X2#,
  writeInt64ArrayAsInt64X4#,
  writeInt64ArrayAsInt64X8#,
  writeInt64OffAddr#,
  writeInt64OffAddrAsInt64X2#,
  writeInt64OffAddrAsInt64X4#,
  writeInt64OffAddrAsInt64X8#,
  writeInt64X2Array#,
  writeInt64X2OffAddr#,
  writeInt64X4Array#,
  writeInt64X4OffAddr#,
  writeInt64X8Array#,
  writeInt64X8OffAddr#,
  writeInt8Array#,
  writeInt8ArrayAsInt8X16#,
  writeInt8ArrayAsInt8X32#,
  writeInt8ArrayAsInt8X64#,
  writeInt8OffAddr#,
  writeInt8OffAddrAsInt8X16#,
  writeInt8OffAddrAsInt8X32#,
  writeInt8OffAddrAsInt8X64#,
  writeInt8X16Array#,
  writeInt8X16OffAddr#,
  writeInt8X32Array#,
  writeInt8X32OffAddr#,
  writeInt8X64Array#,
  writeInt8X64OffAddr#,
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
  writeWord16ArrayAsWord16X16#,
  writeWord16ArrayAsWord16X32#,
  writeWord16ArrayAsWord16X8#,
  writeWord16OffAddr#,
  writeWord16OffAddrAsWord16X16#,
  writeWord16OffAddrAsWord16X32#,
  writeWord16OffAddrAsWord16X8#,
  writeWord16X16Array#,
  writeWord16X16OffAddr#,
  writeWord16X32Array#,
  writeWord16X32OffAddr#,
  writeWord16X8Array#,
  writeWord16X8OffAddr#,
  writeWord32Array#,
  writeWord32ArrayAsWord32X16#,
  writeWord32ArrayAsWord32X4#,
  writeWord32ArrayAsWord32X8#,
  writeWord32OffAddr#,
  writeWord32OffAddrAsWord32X16#,
  writeWord32OffAddrAsWord32X4#,
  writeWord32OffAddrAsWord32X8#,
  writeWord32X16Array#,
  writeWord32X16OffAddr#,
  writeWord32X4Array#,
  writeWord32X4OffAddr#,
  writeWord32X8Array#,
  writeWord32X8OffAddr#,
  writeWord64Array#,
  writeWord64ArrayAsWord64X2#,
  writeWord64ArrayAsWord64X4#,
  writeWord64ArrayAsWord64X8#,
  writeWord64OffAddr#,
  writeWord64OffAddrAsWord64X2#,
  writeWord64OffAddrAsWord64X4#,
  writeWord64OffAddrAsWord64X8#,
  writeWord64X2Array#,
  writeWord64X2OffAddr#,
  writeWord64X4Array#,
  writeWord64X4OffAddr#,
  writeWord64X8Array#,
  writeWord64X8OffAddr#,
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
  writeWord8ArrayAsWord8X16#,
  writeWord8ArrayAsWord8X32#,
  writeWord8ArrayAsWord8X64#,
  writeWord8OffAddr#,
  writeWord8OffAddrAsWord8X16#,
  writeWord8OffAddrAsWord8X32#,
  writeWord8OffAddrAsWord8X64#,
  writeWord8X16Array#,
  writeWord8X16OffAddr#,
  writeWord8X32Array#,
  writeWord8X32OffAddr#,
  writeWord8X64Array#,
  writeWord8X64OffAddr#,
  writeWordArray#,
  writeWordOffAddr#,
  xor#,
  xorI#,
  yield#,
  ) where
data Addr# :: TYPE 'GHC.Types.AddrRep	-- Addr#
type role Array# representational; data Array# a :: TYPE 'GHC.Types.UnliftedRep	-- Array#
data ArrayArray# :: TYPE 'GHC.Types.UnliftedRep	-- ArrayArray#
data BCO	-- BCO
data ByteArray# :: TYPE 'GHC.Types.UnliftedRep	-- ByteArray#
data Char# :: TYPE 'GHC.Types.WordRep	-- Char#
data Compact# :: TYPE 'GHC.Types.UnliftedRep	-- Compact#
data Double# :: TYPE 'GHC.Types.DoubleRep	-- Double#
data DoubleX2# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec2 'GHC.Types.DoubleElemRep)	-- DoubleX2#
data DoubleX4# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec4 'GHC.Types.DoubleElemRep)	-- DoubleX4#
data DoubleX8# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec8 'GHC.Types.DoubleElemRep)	-- DoubleX8#
type FUN (m :: GHC.Types.Multiplicity) = ((->) :: * -> * -> *)	-- FUN
data Float# :: TYPE 'GHC.Types.FloatRep	-- Float#
data FloatX16# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec16 'GHC.Types.FloatElemRep)	-- FloatX16#
data FloatX4# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec4 'GHC.Types.FloatElemRep)	-- FloatX4#
data FloatX8# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec8 'GHC.Types.FloatElemRep)	-- FloatX8#
type role IOPort# nominal representational; data IOPort# a b :: TYPE 'GHC.Types.UnliftedRep	-- IOPort#
data Int# :: TYPE 'GHC.Types.IntRep	-- Int#
data Int16# :: TYPE 'GHC.Types.Int16Rep	-- Int16#
data Int16X16# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec16 'GHC.Types.Int16ElemRep)	-- Int16X16#
data Int16X32# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec32 'GHC.Types.Int16ElemRep)	-- Int16X32#
data Int16X8# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec8 'GHC.Types.Int16ElemRep)	-- Int16X8#
data Int32# :: TYPE 'GHC.Types.Int32Rep	-- Int32#
data Int32X16# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec16 'GHC.Types.Int32ElemRep)	-- Int32X16#
data Int32X4# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec4 'GHC.Types.Int32ElemRep)	-- Int32X4#
data Int32X8# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec8 'GHC.Types.Int32ElemRep)	-- Int32X8#
data Int64# :: TYPE 'GHC.Types.Int64Rep	-- Int64#
data Int64X2# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec2 'GHC.Types.Int64ElemRep)	-- Int64X2#
data Int64X4# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec4 'GHC.Types.Int64ElemRep)	-- Int64X4#
data Int64X8# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec8 'GHC.Types.Int64ElemRep)	-- Int64X8#
data Int8# :: TYPE 'GHC.Types.Int8Rep	-- Int8#
data Int8X16# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec16 'GHC.Types.Int8ElemRep)	-- Int8X16#
data Int8X32# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec32 'GHC.Types.Int8ElemRep)	-- Int8X32#
data Int8X64# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec64 'GHC.Types.Int8ElemRep)	-- Int8X64#
type role MVar# nominal representational; data MVar# a b :: TYPE 'GHC.Types.UnliftedRep	-- MVar#
type role MutVar# nominal representational; data MutVar# a b :: TYPE 'GHC.Types.UnliftedRep	-- MutVar#
type role MutableArray# nominal representational; data MutableArray# a b :: TYPE 'GHC.Types.UnliftedRep	-- MutableArray#
type role MutableArrayArray# nominal; data MutableArrayArray# a :: TYPE 'GHC.Types.UnliftedRep	-- MutableArrayArray#
type role MutableByteArray# nominal; data MutableByteArray# a :: TYPE 'GHC.Types.UnliftedRep	-- MutableByteArray#
type Proxy# :: forall k. k -> TYPE ('GHC.Types.TupleRep ('[] :: [GHC.Types.RuntimeRep])); type role Proxy# phantom; data Proxy# (a :: k) :: TYPE ('GHC.Types.TupleRep ('[] :: [GHC.Types.RuntimeRep]))	-- Proxy#
data RealWorld	-- RealWorld
type role SmallArray# representational; data SmallArray# a :: TYPE 'GHC.Types.UnliftedRep	-- SmallArray#
type role SmallMutableArray# nominal representational; data SmallMutableArray# a b :: TYPE 'GHC.Types.UnliftedRep	-- SmallMutableArray#
type role StableName# phantom; data StableName# a :: TYPE 'GHC.Types.UnliftedRep	-- StableName#
type role StablePtr# representational; data StablePtr# a :: TYPE 'GHC.Types.AddrRep	-- StablePtr#
type role State# nominal; data State# a :: TYPE ('GHC.Types.TupleRep ('[] :: [GHC.Types.RuntimeRep]))	-- State#
type role TVar# nominal representational; data TVar# a b :: TYPE 'GHC.Types.UnliftedRep	-- TVar#
type role TYPE nominal; data TYPE (a :: GHC.Types.RuntimeRep)	-- TYPE
data ThreadId# :: TYPE 'GHC.Types.UnliftedRep	-- ThreadId#
data Void# :: TYPE ('GHC.Types.TupleRep ('[] :: [GHC.Types.RuntimeRep]))	-- Void#
type role Weak# representational; data Weak# a :: TYPE 'GHC.Types.UnliftedRep	-- Weak#
data Word# :: TYPE 'GHC.Types.WordRep	-- Word#
data Word16# :: TYPE 'GHC.Types.Word16Rep	-- Word16#
data Word16X16# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec16 'GHC.Types.Word16ElemRep)	-- Word16X16#
data Word16X32# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec32 'GHC.Types.Word16ElemRep)	-- Word16X32#
data Word16X8# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec8 'GHC.Types.Word16ElemRep)	-- Word16X8#
data Word32# :: TYPE 'GHC.Types.Word32Rep	-- Word32#
data Word32X16# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec16 'GHC.Types.Word32ElemRep)	-- Word32X16#
data Word32X4# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec4 'GHC.Types.Word32ElemRep)	-- Word32X4#
data Word32X8# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec8 'GHC.Types.Word32ElemRep)	-- Word32X8#
data Word64# :: TYPE 'GHC.Types.Word64Rep	-- Word64#
data Word64X2# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec2 'GHC.Types.Word64ElemRep)	-- Word64X2#
data Word64X4# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec4 'GHC.Types.Word64ElemRep)	-- Word64X4#
data Word64X8# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec8 'GHC.Types.Word64ElemRep)	-- Word64X8#
data Word8# :: TYPE 'GHC.Types.Word8Rep	-- Word8#
data Word8X16# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec16 'GHC.Types.Word8ElemRep)	-- Word8X16#
data Word8X32# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec32 'GHC.Types.Word8ElemRep)	-- Word8X32#
data Word8X64# :: TYPE ('GHC.Types.VecRep 'GHC.Types.Vec64 'GHC.Types.Word8ElemRep)	-- Word8X64#
( *# ) :: Int# -> Int# -> Int#; infixl 7 *#
( *## ) :: Double# -> Double# -> Double#; infixl 7 *##
( **## ) :: Double# -> Double# -> Double#
( +# ) :: Int# -> Int# -> Int#; infixl 6 +#
( +## ) :: Double# -> Double# -> Double#; infixl 6 +##
( -# ) :: Int# -> Int# -> Int#; infixl 6 -#
( -## ) :: Double# -> Double# -> Double#; infixl 6 -##
( /## ) :: Double# -> Double# -> Double#; infixl 7 /##
( /=# ) :: Int# -> Int# -> Int#; infix 4 /=#
( /=## ) :: Double# -> Double# -> Int#; infix 4 /=##
( <# ) :: Int# -> Int# -> Int#; infix 4 <#
( <## ) :: Double# -> Double# -> Int#; infix 4 <##
( <=# ) :: Int# -> Int# -> Int#; infix 4 <=#
( <=## ) :: Double# -> Double# -> Int#; infix 4 <=##
( ==# ) :: Int# -> Int# -> Int#; infix 4 ==#
( ==## ) :: Double# -> Double# -> Int#; infix 4 ==##
( ># ) :: Int# -> Int# -> Int#; infix 4 >#
( >## ) :: Double# -> Double# -> Int#; infix 4 >##
( >=# ) :: Int# -> Int# -> Int#; infix 4 >=#
( >=## ) :: Double# -> Double# -> Int#; infix 4 >=##
acosDouble# :: Double# -> Double#
acosFloat# :: Float# -> Float#
acoshDouble# :: Double# -> Double#
acoshFloat# :: Float# -> Float#
addCFinalizerToWeak# :: forall b. Addr# -> Addr# -> Int# -> Addr# -> Weak# b -> State# RealWorld -> (# State# RealWorld, Int# #)
addIntC# :: Int# -> Int# -> (# Int#, Int# #)
addWordC# :: Word# -> Word# -> (# Word#, Int# #)
addr2Int# :: Addr# -> Int#
addrToAny# :: forall a. Addr# -> (# a #)
and# :: Word# -> Word# -> Word#
andI# :: Int# -> Int# -> Int#
anyToAddr# :: forall a. a -> State# RealWorld -> (# State# RealWorld, Addr# #)
asinDouble# :: Double# -> Double#
asinFloat# :: Float# -> Float#
asinhDouble# :: Double# -> Double#
asinhFloat# :: Float# -> Float#
atanDouble# :: Double# -> Double#
atanFloat# :: Float# -> Float#
atanhDouble# :: Double# -> Double#
atanhFloat# :: Float# -> Float#
atomicCasAddrAddr# :: forall d. Addr# -> Addr# -> Addr# -> State# d -> (# State# d, Addr# #)
atomicCasWordAddr# :: forall d. Addr# -> Word# -> Word# -> State# d -> (# State# d, Word# #)
atomicExchangeAddrAddr# :: forall d. Addr# -> Addr# -> State# d -> (# State# d, Addr# #)
atomicExchangeWordAddr# :: forall d. Addr# -> Word# -> State# d -> (# State# d, Word# #)
atomicModifyMutVar2# :: forall d a c. MutVar# d a -> (a -> c) -> State# d -> (# State# d, a, c #)
atomicModifyMutVar_# :: forall d a. MutVar# d a -> (a -> a) -> State# d -> (# State# d, a, a #)
atomicReadIntArray# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int# #)
atomicWriteIntArray# :: forall d. MutableByteArray# d -> Int# -> Int# -> State# d -> State# d
atomically# :: forall a. (State# RealWorld -> (# State# RealWorld, a #)) -> State# RealWorld -> (# State# RealWorld, a #)
bitReverse# :: Word# -> Word#
bitReverse16# :: Word# -> Word#
bitReverse32# :: Word# -> Word#
bitReverse64# :: Word# -> Word#
bitReverse8# :: Word# -> Word#
broadcastDoubleX2# :: Double# -> DoubleX2#
broadcastDoubleX4# :: Double# -> DoubleX4#
broadcastDoubleX8# :: Double# -> DoubleX8#
broadcastFloatX16# :: Float# -> FloatX16#
broadcastFloatX4# :: Float# -> FloatX4#
broadcastFloatX8# :: Float# -> FloatX8#
broadcastInt16X16# :: Int# -> Int16X16#
broadcastInt16X32# :: Int# -> Int16X32#
broadcastInt16X8# :: Int# -> Int16X8#
broadcastInt32X16# :: Int# -> Int32X16#
broadcastInt32X4# :: Int# -> Int32X4#
broadcastInt32X8# :: Int# -> Int32X8#
broadcastInt64X2# :: Int# -> Int64X2#
broadcastInt64X4# :: Int# -> Int64X4#
broadcastInt64X8# :: Int# -> Int64X8#
broadcastInt8X16# :: Int# -> Int8X16#
broadcastInt8X32# :: Int# -> Int8X32#
broadcastInt8X64# :: Int# -> Int8X64#
broadcastWord16X16# :: Word# -> Word16X16#
broadcastWord16X32# :: Word# -> Word16X32#
broadcastWord16X8# :: Word# -> Word16X8#
broadcastWord32X16# :: Word# -> Word32X16#
broadcastWord32X4# :: Word# -> Word32X4#
broadcastWord32X8# :: Word# -> Word32X8#
broadcastWord64X2# :: Word# -> Word64X2#
broadcastWord64X4# :: Word# -> Word64X4#
broadcastWord64X8# :: Word# -> Word64X8#
broadcastWord8X16# :: Word# -> Word8X16#
broadcastWord8X32# :: Word# -> Word8X32#
broadcastWord8X64# :: Word# -> Word8X64#
byteArrayContents# :: ByteArray# -> Addr#
byteSwap# :: Word# -> Word#
byteSwap16# :: Word# -> Word#
byteSwap32# :: Word# -> Word#
byteSwap64# :: Word# -> Word#
casArray# :: forall d a. MutableArray# d a -> Int# -> a -> a -> State# d -> (# State# d, Int#, a #)
casIntArray# :: forall d. MutableByteArray# d -> Int# -> Int# -> Int# -> State# d -> (# State# d, Int# #)
casMutVar# :: forall d a. MutVar# d a -> a -> a -> State# d -> (# State# d, Int#, a #)
casSmallArray# :: forall d a. SmallMutableArray# d a -> Int# -> a -> a -> State# d -> (# State# d, Int#, a #)
catch# :: forall a b. (State# RealWorld -> (# State# RealWorld, a #)) -> (b -> State# RealWorld -> (# State# RealWorld, a #)) -> State# RealWorld -> (# State# RealWorld, a #)
catchRetry# :: forall a. (State# RealWorld -> (# State# RealWorld, a #)) -> (State# RealWorld -> (# State# RealWorld, a #)) -> State# RealWorld -> (# State# RealWorld, a #)
catchSTM# :: forall a b. (State# RealWorld -> (# State# RealWorld, a #)) -> (b -> State# RealWorld -> (# State# RealWorld, a #)) -> State# RealWorld -> (# State# RealWorld, a #)
chr# :: Int# -> Char#
clearCCS# :: forall d a. (State# d -> (# State# d, a #)) -> State# d -> (# State# d, a #)
cloneArray# :: forall a. Array# a -> Int# -> Int# -> Array# a
cloneMutableArray# :: forall d a. MutableArray# d a -> Int# -> Int# -> State# d -> (# State# d, MutableArray# d a #)
cloneSmallArray# :: forall a. SmallArray# a -> Int# -> Int# -> SmallArray# a
cloneSmallMutableArray# :: forall d a. SmallMutableArray# d a -> Int# -> Int# -> State# d -> (# State# d, SmallMutableArray# d a #)
closureSize# :: forall a. a -> Int#
clz# :: Word# -> Word#
clz16# :: Word# -> Word#
clz32# :: Word# -> Word#
clz64# :: Word# -> Word#
clz8# :: Word# -> Word#
coerce :: forall {k :: GHC.Types.RuntimeRep} (a :: TYPE k) (b :: TYPE k). GHC.Types.Coercible a b => a -> b
compactAdd# :: forall a. Compact# -> a -> State# RealWorld -> (# State# RealWorld, a #)
compactAddWithSharing# :: forall a. Compact# -> a -> State# RealWorld -> (# State# RealWorld, a #)
compactAllocateBlock# :: Word# -> Addr# -> State# RealWorld -> (# State# RealWorld, Addr# #)
compactContains# :: forall a. Compact# -> a -> State# RealWorld -> (# State# RealWorld, Int# #)
compactContainsAny# :: forall a. a -> State# RealWorld -> (# State# RealWorld, Int# #)
compactFixupPointers# :: Addr# -> Addr# -> State# RealWorld -> (# State# RealWorld, Compact#, Addr# #)
compactGetFirstBlock# :: Compact# -> State# RealWorld -> (# State# RealWorld, Addr#, Word# #)
compactGetNextBlock# :: Compact# -> Addr# -> State# RealWorld -> (# State# RealWorld, Addr#, Word# #)
compactNew# :: Word# -> State# RealWorld -> (# State# RealWorld, Compact# #)
compactResize# :: Compact# -> Word# -> State# RealWorld -> State# RealWorld
compactSize# :: Compact# -> State# RealWorld -> (# State# RealWorld, Word# #)
compareByteArrays# :: ByteArray# -> Int# -> ByteArray# -> Int# -> Int# -> Int#
copyAddrToByteArray# :: forall d. Addr# -> MutableByteArray# d -> Int# -> Int# -> State# d -> State# d
copyArray# :: forall a d. Array# a -> Int# -> MutableArray# d a -> Int# -> Int# -> State# d -> State# d
copyArrayArray# :: forall d. ArrayArray# -> Int# -> MutableArrayArray# d -> Int# -> Int# -> State# d -> State# d
copyByteArray# :: forall d. ByteArray# -> Int# -> MutableByteArray# d -> Int# -> Int# -> State# d -> State# d
copyByteArrayToAddr# :: forall d. ByteArray# -> Int# -> Addr# -> Int# -> State# d -> State# d
copyMutableArray# :: forall d a. MutableArray# d a -> Int# -> MutableArray# d a -> Int# -> Int# -> State# d -> State# d
copyMutableArrayArray# :: forall d. MutableArrayArray# d -> Int# -> MutableArrayArray# d -> Int# -> Int# -> State# d -> State# d
copyMutableByteArray# :: forall d. MutableByteArray# d -> Int# -> MutableByteArray# d -> Int# -> Int# -> State# d -> State# d
copyMutableByteArrayToAddr# :: forall d. MutableByteArray# d -> Int# -> Addr# -> Int# -> State# d -> State# d
copySmallArray# :: forall a d. SmallArray# a -> Int# -> SmallMutableArray# d a -> Int# -> Int# -> State# d -> State# d
copySmallMutableArray# :: forall d a. SmallMutableArray# d a -> Int# -> SmallMutableArray# d a -> Int# -> Int# -> State# d -> State# d
cosDouble# :: Double# -> Double#
cosFloat# :: Float# -> Float#
coshDouble# :: Double# -> Double#
coshFloat# :: Float# -> Float#
ctz# :: Word# -> Word#
ctz16# :: Word# -> Word#
ctz32# :: Word# -> Word#
ctz64# :: Word# -> Word#
ctz8# :: Word# -> Word#
dataToTag# :: forall a. a -> Int#
deRefStablePtr# :: forall a. StablePtr# a -> State# RealWorld -> (# State# RealWorld, a #)
deRefWeak# :: forall a. Weak# a -> State# RealWorld -> (# State# RealWorld, Int#, a #)
decodeDouble_2Int# :: Double# -> (# Int#, Word#, Word#, Int# #)
decodeDouble_Int64# :: Double# -> (# Int#, Int# #)
decodeFloat_Int# :: Float# -> (# Int#, Int# #)
delay# :: forall d. Int# -> State# d -> State# d
divideDoubleX2# :: DoubleX2# -> DoubleX2# -> DoubleX2#
divideDoubleX4# :: DoubleX4# -> DoubleX4# -> DoubleX4#
divideDoubleX8# :: DoubleX8# -> DoubleX8# -> DoubleX8#
divideFloat# :: Float# -> Float# -> Float#
divideFloatX16# :: FloatX16# -> FloatX16# -> FloatX16#
divideFloatX4# :: FloatX4# -> FloatX4# -> FloatX4#
divideFloatX8# :: FloatX8# -> FloatX8# -> FloatX8#
double2Float# :: Double# -> Float#
double2Int# :: Double# -> Int#
eqAddr# :: Addr# -> Addr# -> Int#
eqChar# :: Char# -> Char# -> Int#
eqFloat# :: Float# -> Float# -> Int#
eqInt16# :: Int16# -> Int16# -> Int#
eqInt8# :: Int8# -> Int8# -> Int#
eqStableName# :: forall a b. StableName# a -> StableName# b -> Int#
eqStablePtr# :: forall a. StablePtr# a -> StablePtr# a -> Int#
eqWord# :: Word# -> Word# -> Int#
eqWord16# :: Word16# -> Word16# -> Int#
eqWord8# :: Word8# -> Word8# -> Int#
expDouble# :: Double# -> Double#
expFloat# :: Float# -> Float#
expm1Double# :: Double# -> Double#
expm1Float# :: Float# -> Float#
extendInt16# :: Int16# -> Int#
extendInt8# :: Int8# -> Int#
extendWord16# :: Word16# -> Word#
extendWord8# :: Word8# -> Word#
fabsDouble# :: Double# -> Double#
fabsFloat# :: Float# -> Float#
fetchAddIntArray# :: forall d. MutableByteArray# d -> Int# -> Int# -> State# d -> (# State# d, Int# #)
fetchAndIntArray# :: forall d. MutableByteArray# d -> Int# -> Int# -> State# d -> (# State# d, Int# #)
fetchNandIntArray# :: forall d. MutableByteArray# d -> Int# -> Int# -> State# d -> (# State# d, Int# #)
fetchOrIntArray# :: forall d. MutableByteArray# d -> Int# -> Int# -> State# d -> (# State# d, Int# #)
fetchSubIntArray# :: forall d. MutableByteArray# d -> Int# -> Int# -> State# d -> (# State# d, Int# #)
fetchXorIntArray# :: forall d. MutableByteArray# d -> Int# -> Int# -> State# d -> (# State# d, Int# #)
finalizeWeak# :: forall a b. Weak# a -> State# RealWorld -> (# State# RealWorld, Int#, State# RealWorld -> (# State# RealWorld, b #) #)
float2Double# :: Float# -> Double#
float2Int# :: Float# -> Int#
fork# :: forall a. a -> State# RealWorld -> (# State# RealWorld, ThreadId# #)
forkOn# :: forall a. Int# -> a -> State# RealWorld -> (# State# RealWorld, ThreadId# #)
freezeArray# :: forall d a. MutableArray# d a -> Int# -> Int# -> State# d -> (# State# d, Array# a #)
freezeSmallArray# :: forall d a. SmallMutableArray# d a -> Int# -> Int# -> State# d -> (# State# d, SmallArray# a #)
geAddr# :: Addr# -> Addr# -> Int#
geChar# :: Char# -> Char# -> Int#
geFloat# :: Float# -> Float# -> Int#
geInt16# :: Int16# -> Int16# -> Int#
geInt8# :: Int8# -> Int8# -> Int#
geWord# :: Word# -> Word# -> Int#
geWord16# :: Word16# -> Word16# -> Int#
geWord8# :: Word8# -> Word8# -> Int#
getApStackVal# :: forall a b. a -> Int# -> (# Int#, b #)
getCCSOf# :: forall a d. a -> State# d -> (# State# d, Addr# #)
getCurrentCCS# :: forall a d. a -> State# d -> (# State# d, Addr# #)
getMaskingState# :: State# RealWorld -> (# State# RealWorld, Int# #)
getSizeofMutableByteArray# :: forall d. MutableByteArray# d -> State# d -> (# State# d, Int# #)
getSizeofSmallMutableArray# :: forall d a. SmallMutableArray# d a -> State# d -> (# State# d, Int# #)
getSpark# :: forall d a. State# d -> (# State# d, Int#, a #)
gtAddr# :: Addr# -> Addr# -> Int#
gtChar# :: Char# -> Char# -> Int#
gtFloat# :: Float# -> Float# -> Int#
gtInt16# :: Int16# -> Int16# -> Int#
gtInt8# :: Int8# -> Int8# -> Int#
gtWord# :: Word# -> Word# -> Int#
gtWord16# :: Word16# -> Word16# -> Int#
gtWord8# :: Word8# -> Word8# -> Int#
indexAddrArray# :: ByteArray# -> Int# -> Addr#
indexAddrOffAddr# :: Addr# -> Int# -> Addr#
indexArray# :: forall a. Array# a -> Int# -> (# a #)
indexArrayArrayArray# :: ArrayArray# -> Int# -> ArrayArray#
indexByteArrayArray# :: ArrayArray# -> Int# -> ByteArray#
indexCharArray# :: ByteArray# -> Int# -> Char#
indexCharOffAddr# :: Addr# -> Int# -> Char#
indexDoubleArray# :: ByteArray# -> Int# -> Double#
indexDoubleArrayAsDoubleX2# :: ByteArray# -> Int# -> DoubleX2#
indexDoubleArrayAsDoubleX4# :: ByteArray# -> Int# -> DoubleX4#
indexDoubleArrayAsDoubleX8# :: ByteArray# -> Int# -> DoubleX8#
indexDoubleOffAddr# :: Addr# -> Int# -> Double#
indexDoubleOffAddrAsDoubleX2# :: Addr# -> Int# -> DoubleX2#
indexDoubleOffAddrAsDoubleX4# :: Addr# -> Int# -> DoubleX4#
indexDoubleOffAddrAsDoubleX8# :: Addr# -> Int# -> DoubleX8#
indexDoubleX2Array# :: ByteArray# -> Int# -> DoubleX2#
indexDoubleX2OffAddr# :: Addr# -> Int# -> DoubleX2#
indexDoubleX4Array# :: ByteArray# -> Int# -> DoubleX4#
indexDoubleX4OffAddr# :: Addr# -> Int# -> DoubleX4#
indexDoubleX8Array# :: ByteArray# -> Int# -> DoubleX8#
indexDoubleX8OffAddr# :: Addr# -> Int# -> DoubleX8#
indexFloatArray# :: ByteArray# -> Int# -> Float#
indexFloatArrayAsFloatX16# :: ByteArray# -> Int# -> FloatX16#
indexFloatArrayAsFloatX4# :: ByteArray# -> Int# -> FloatX4#
indexFloatArrayAsFloatX8# :: ByteArray# -> Int# -> FloatX8#
indexFloatOffAddr# :: Addr# -> Int# -> Float#
indexFloatOffAddrAsFloatX16# :: Addr# -> Int# -> FloatX16#
indexFloatOffAddrAsFloatX4# :: Addr# -> Int# -> FloatX4#
indexFloatOffAddrAsFloatX8# :: Addr# -> Int# -> FloatX8#
indexFloatX16Array# :: ByteArray# -> Int# -> FloatX16#
indexFloatX16OffAddr# :: Addr# -> Int# -> FloatX16#
indexFloatX4Array# :: ByteArray# -> Int# -> FloatX4#
indexFloatX4OffAddr# :: Addr# -> Int# -> FloatX4#
indexFloatX8Array# :: ByteArray# -> Int# -> FloatX8#
indexFloatX8OffAddr# :: Addr# -> Int# -> FloatX8#
indexInt16Array# :: ByteArray# -> Int# -> Int#
indexInt16ArrayAsInt16X16# :: ByteArray# -> Int# -> Int16X16#
indexInt16ArrayAsInt16X32# :: ByteArray# -> Int# -> Int16X32#
indexInt16ArrayAsInt16X8# :: ByteArray# -> Int# -> Int16X8#
indexInt16OffAddr# :: Addr# -> Int# -> Int#
indexInt16OffAddrAsInt16X16# :: Addr# -> Int# -> Int16X16#
indexInt16OffAddrAsInt16X32# :: Addr# -> Int# -> Int16X32#
indexInt16OffAddrAsInt16X8# :: Addr# -> Int# -> Int16X8#
indexInt16X16Array# :: ByteArray# -> Int# -> Int16X16#
indexInt16X16OffAddr# :: Addr# -> Int# -> Int16X16#
indexInt16X32Array# :: ByteArray# -> Int# -> Int16X32#
indexInt16X32OffAddr# :: Addr# -> Int# -> Int16X32#
indexInt16X8Array# :: ByteArray# -> Int# -> Int16X8#
indexInt16X8OffAddr# :: Addr# -> Int# -> Int16X8#
indexInt32Array# :: ByteArray# -> Int# -> Int#
indexInt32ArrayAsInt32X16# :: ByteArray# -> Int# -> Int32X16#
indexInt32ArrayAsInt32X4# :: ByteArray# -> Int# -> Int32X4#
indexInt32ArrayAsInt32X8# :: ByteArray# -> Int# -> Int32X8#
indexInt32OffAddr# :: Addr# -> Int# -> Int#
indexInt32OffAddrAsInt32X16# :: Addr# -> Int# -> Int32X16#
indexInt32OffAddrAsInt32X4# :: Addr# -> Int# -> Int32X4#
indexInt32OffAddrAsInt32X8# :: Addr# -> Int# -> Int32X8#
indexInt32X16Array# :: ByteArray# -> Int# -> Int32X16#
indexInt32X16OffAddr# :: Addr# -> Int# -> Int32X16#
indexInt32X4Array# :: ByteArray# -> Int# -> Int32X4#
indexInt32X4OffAddr# :: Addr# -> Int# -> Int32X4#
indexInt32X8Array# :: ByteArray# -> Int# -> Int32X8#
indexInt32X8OffAddr# :: Addr# -> Int# -> Int32X8#
indexInt64Array# :: ByteArray# -> Int# -> Int#
indexInt64ArrayAsInt64X2# :: ByteArray# -> Int# -> Int64X2#
indexInt64ArrayAsInt64X4# :: ByteArray# -> Int# -> Int64X4#
indexInt64ArrayAsInt64X8# :: ByteArray# -> Int# -> Int64X8#
indexInt64OffAddr# :: Addr# -> Int# -> Int#
indexInt64OffAddrAsInt64X2# :: Addr# -> Int# -> Int64X2#
indexInt64OffAddrAsInt64X4# :: Addr# -> Int# -> Int64X4#
indexInt64OffAddrAsInt64X8# :: Addr# -> Int# -> Int64X8#
indexInt64X2Array# :: ByteArray# -> Int# -> Int64X2#
indexInt64X2OffAddr# :: Addr# -> Int# -> Int64X2#
indexInt64X4Array# :: ByteArray# -> Int# -> Int64X4#
indexInt64X4OffAddr# :: Addr# -> Int# -> Int64X4#
indexInt64X8Array# :: ByteArray# -> Int# -> Int64X8#
indexInt64X8OffAddr# :: Addr# -> Int# -> Int64X8#
indexInt8Array# :: ByteArray# -> Int# -> Int#
indexInt8ArrayAsInt8X16# :: ByteArray# -> Int# -> Int8X16#
indexInt8ArrayAsInt8X32# :: ByteArray# -> Int# -> Int8X32#
indexInt8ArrayAsInt8X64# :: ByteArray# -> Int# -> Int8X64#
indexInt8OffAddr# :: Addr# -> Int# -> Int#
indexInt8OffAddrAsInt8X16# :: Addr# -> Int# -> Int8X16#
indexInt8OffAddrAsInt8X32# :: Addr# -> Int# -> Int8X32#
indexInt8OffAddrAsInt8X64# :: Addr# -> Int# -> Int8X64#
indexInt8X16Array# :: ByteArray# -> Int# -> Int8X16#
indexInt8X16OffAddr# :: Addr# -> Int# -> Int8X16#
indexInt8X32Array# :: ByteArray# -> Int# -> Int8X32#
indexInt8X32OffAddr# :: Addr# -> Int# -> Int8X32#
indexInt8X64Array# :: ByteArray# -> Int# -> Int8X64#
indexInt8X64OffAddr# :: Addr# -> Int# -> Int8X64#
indexIntArray# :: ByteArray# -> Int# -> Int#
indexIntOffAddr# :: Addr# -> Int# -> Int#
indexSmallArray# :: forall a. SmallArray# a -> Int# -> (# a #)
indexStablePtrArray# :: forall a. ByteArray# -> Int# -> StablePtr# a
indexStablePtrOffAddr# :: forall a. Addr# -> Int# -> StablePtr# a
indexWideCharArray# :: ByteArray# -> Int# -> Char#
indexWideCharOffAddr# :: Addr# -> Int# -> Char#
indexWord16Array# :: ByteArray# -> Int# -> Word#
indexWord16ArrayAsWord16X16# :: ByteArray# -> Int# -> Word16X16#
indexWord16ArrayAsWord16X32# :: ByteArray# -> Int# -> Word16X32#
indexWord16ArrayAsWord16X8# :: ByteArray# -> Int# -> Word16X8#
indexWord16OffAddr# :: Addr# -> Int# -> Word#
indexWord16OffAddrAsWord16X16# :: Addr# -> Int# -> Word16X16#
indexWord16OffAddrAsWord16X32# :: Addr# -> Int# -> Word16X32#
indexWord16OffAddrAsWord16X8# :: Addr# -> Int# -> Word16X8#
indexWord16X16Array# :: ByteArray# -> Int# -> Word16X16#
indexWord16X16OffAddr# :: Addr# -> Int# -> Word16X16#
indexWord16X32Array# :: ByteArray# -> Int# -> Word16X32#
indexWord16X32OffAddr# :: Addr# -> Int# -> Word16X32#
indexWord16X8Array# :: ByteArray# -> Int# -> Word16X8#
indexWord16X8OffAddr# :: Addr# -> Int# -> Word16X8#
indexWord32Array# :: ByteArray# -> Int# -> Word#
indexWord32ArrayAsWord32X16# :: ByteArray# -> Int# -> Word32X16#
indexWord32ArrayAsWord32X4# :: ByteArray# -> Int# -> Word32X4#
indexWord32ArrayAsWord32X8# :: ByteArray# -> Int# -> Word32X8#
indexWord32OffAddr# :: Addr# -> Int# -> Word#
indexWord32OffAddrAsWord32X16# :: Addr# -> Int# -> Word32X16#
indexWord32OffAddrAsWord32X4# :: Addr# -> Int# -> Word32X4#
indexWord32OffAddrAsWord32X8# :: Addr# -> Int# -> Word32X8#
indexWord32X16Array# :: ByteArray# -> Int# -> Word32X16#
indexWord32X16OffAddr# :: Addr# -> Int# -> Word32X16#
indexWord32X4Array# :: ByteArray# -> Int# -> Word32X4#
indexWord32X4OffAddr# :: Addr# -> Int# -> Word32X4#
indexWord32X8Array# :: ByteArray# -> Int# -> Word32X8#
indexWord32X8OffAddr# :: Addr# -> Int# -> Word32X8#
indexWord64Array# :: ByteArray# -> Int# -> Word#
indexWord64ArrayAsWord64X2# :: ByteArray# -> Int# -> Word64X2#
indexWord64ArrayAsWord64X4# :: ByteArray# -> Int# -> Word64X4#
indexWord64ArrayAsWord64X8# :: ByteArray# -> Int# -> Word64X8#
indexWord64OffAddr# :: Addr# -> Int# -> Word#
indexWord64OffAddrAsWord64X2# :: Addr# -> Int# -> Word64X2#
indexWord64OffAddrAsWord64X4# :: Addr# -> Int# -> Word64X4#
indexWord64OffAddrAsWord64X8# :: Addr# -> Int# -> Word64X8#
indexWord64X2Array# :: ByteArray# -> Int# -> Word64X2#
indexWord64X2OffAddr# :: Addr# -> Int# -> Word64X2#
indexWord64X4Array# :: ByteArray# -> Int# -> Word64X4#
indexWord64X4OffAddr# :: Addr# -> Int# -> Word64X4#
indexWord64X8Array# :: ByteArray# -> Int# -> Word64X8#
indexWord64X8OffAddr# :: Addr# -> Int# -> Word64X8#
indexWord8Array# :: ByteArray# -> Int# -> Word#
indexWord8ArrayAsAddr# :: ByteArray# -> Int# -> Addr#
indexWord8ArrayAsChar# :: ByteArray# -> Int# -> Char#
indexWord8ArrayAsDouble# :: ByteArray# -> Int# -> Double#
indexWord8ArrayAsFloat# :: ByteArray# -> Int# -> Float#
indexWord8ArrayAsInt# :: ByteArray# -> Int# -> Int#
indexWord8ArrayAsInt16# :: ByteArray# -> Int# -> Int#
indexWord8ArrayAsInt32# :: ByteArray# -> Int# -> Int#
indexWord8ArrayAsInt64# :: ByteArray# -> Int# -> Int#
indexWord8ArrayAsStablePtr# :: forall a. ByteArray# -> Int# -> StablePtr# a
indexWord8ArrayAsWideChar# :: ByteArray# -> Int# -> Char#
indexWord8ArrayAsWord# :: ByteArray# -> Int# -> Word#
indexWord8ArrayAsWord16# :: ByteArray# -> Int# -> Word#
indexWord8ArrayAsWord32# :: ByteArray# -> Int# -> Word#
indexWord8ArrayAsWord64# :: ByteArray# -> Int# -> Word#
indexWord8ArrayAsWord8X16# :: ByteArray# -> Int# -> Word8X16#
indexWord8ArrayAsWord8X32# :: ByteArray# -> Int# -> Word8X32#
indexWord8ArrayAsWord8X64# :: ByteArray# -> Int# -> Word8X64#
indexWord8OffAddr# :: Addr# -> Int# -> Word#
indexWord8OffAddrAsWord8X16# :: Addr# -> Int# -> Word8X16#
indexWord8OffAddrAsWord8X32# :: Addr# -> Int# -> Word8X32#
indexWord8OffAddrAsWord8X64# :: Addr# -> Int# -> Word8X64#
indexWord8X16Array# :: ByteArray# -> Int# -> Word8X16#
indexWord8X16OffAddr# :: Addr# -> Int# -> Word8X16#
indexWord8X32Array# :: ByteArray# -> Int# -> Word8X32#
indexWord8X32OffAddr# :: Addr# -> Int# -> Word8X32#
indexWord8X64Array# :: ByteArray# -> Int# -> Word8X64#
indexWord8X64OffAddr# :: Addr# -> Int# -> Word8X64#
indexWordArray# :: ByteArray# -> Int# -> Word#
indexWordOffAddr# :: Addr# -> Int# -> Word#
insertDoubleX2# :: DoubleX2# -> Double# -> Int# -> DoubleX2#
insertDoubleX4# :: DoubleX4# -> Double# -> Int# -> DoubleX4#
insertDoubleX8# :: DoubleX8# -> Double# -> Int# -> DoubleX8#
insertFloatX16# :: FloatX16# -> Float# -> Int# -> FloatX16#
insertFloatX4# :: FloatX4# -> Float# -> Int# -> FloatX4#
insertFloatX8# :: FloatX8# -> Float# -> Int# -> FloatX8#
insertInt16X16# :: Int16X16# -> Int# -> Int# -> Int16X16#
insertInt16X32# :: Int16X32# -> Int# -> Int# -> Int16X32#
insertInt16X8# :: Int16X8# -> Int# -> Int# -> Int16X8#
insertInt32X16# :: Int32X16# -> Int# -> Int# -> Int32X16#
insertInt32X4# :: Int32X4# -> Int# -> Int# -> Int32X4#
insertInt32X8# :: Int32X8# -> Int# -> Int# -> Int32X8#
insertInt64X2# :: Int64X2# -> Int# -> Int# -> Int64X2#
insertInt64X4# :: Int64X4# -> Int# -> Int# -> Int64X4#
insertInt64X8# :: Int64X8# -> Int# -> Int# -> Int64X8#
insertInt8X16# :: Int8X16# -> Int# -> Int# -> Int8X16#
insertInt8X32# :: Int8X32# -> Int# -> Int# -> Int8X32#
insertInt8X64# :: Int8X64# -> Int# -> Int# -> Int8X64#
insertWord16X16# :: Word16X16# -> Word# -> Int# -> Word16X16#
insertWord16X32# :: Word16X32# -> Word# -> Int# -> Word16X32#
insertWord16X8# :: Word16X8# -> Word# -> Int# -> Word16X8#
insertWord32X16# :: Word32X16# -> Word# -> Int# -> Word32X16#
insertWord32X4# :: Word32X4# -> Word# -> Int# -> Word32X4#
insertWord32X8# :: Word32X8# -> Word# -> Int# -> Word32X8#
insertWord64X2# :: Word64X2# -> Word# -> Int# -> Word64X2#
insertWord64X4# :: Word64X4# -> Word# -> Int# -> Word64X4#
insertWord64X8# :: Word64X8# -> Word# -> Int# -> Word64X8#
insertWord8X16# :: Word8X16# -> Word# -> Int# -> Word8X16#
insertWord8X32# :: Word8X32# -> Word# -> Int# -> Word8X32#
insertWord8X64# :: Word8X64# -> Word# -> Int# -> Word8X64#
int2Addr# :: Int# -> Addr#
int2Double# :: Int# -> Double#
int2Float# :: Int# -> Float#
int2Word# :: Int# -> Word#
isByteArrayPinned# :: ByteArray# -> Int#
isCurrentThreadBound# :: State# RealWorld -> (# State# RealWorld, Int# #)
isEmptyMVar# :: forall d a. MVar# d a -> State# d -> (# State# d, Int# #)
isMutableByteArrayPinned# :: forall d. MutableByteArray# d -> Int#
keepAlive# :: forall (q :: GHC.Types.RuntimeRep) (a :: TYPE q) (r :: GHC.Types.RuntimeRep) (b :: TYPE r). a -> State# RealWorld -> (State# RealWorld -> b) -> b
killThread# :: forall a. ThreadId# -> a -> State# RealWorld -> State# RealWorld
labelThread# :: ThreadId# -> Addr# -> State# RealWorld -> State# RealWorld
leAddr# :: Addr# -> Addr# -> Int#
leChar# :: Char# -> Char# -> Int#
leFloat# :: Float# -> Float# -> Int#
leInt16# :: Int16# -> Int16# -> Int#
leInt8# :: Int8# -> Int8# -> Int#
leWord# :: Word# -> Word# -> Int#
leWord16# :: Word16# -> Word16# -> Int#
leWord8# :: Word8# -> Word8# -> Int#
log1pDouble# :: Double# -> Double#
log1pFloat# :: Float# -> Float#
logDouble# :: Double# -> Double#
logFloat# :: Float# -> Float#
ltAddr# :: Addr# -> Addr# -> Int#
ltChar# :: Char# -> Char# -> Int#
ltFloat# :: Float# -> Float# -> Int#
ltInt16# :: Int16# -> Int16# -> Int#
ltInt8# :: Int8# -> Int8# -> Int#
ltWord# :: Word# -> Word# -> Int#
ltWord16# :: Word16# -> Word16# -> Int#
ltWord8# :: Word8# -> Word8# -> Int#
magicDict :: forall a. a
makeStableName# :: forall a. a -> State# RealWorld -> (# State# RealWorld, StableName# a #)
makeStablePtr# :: forall a. a -> State# RealWorld -> (# State# RealWorld, StablePtr# a #)
maskAsyncExceptions# :: forall a. (State# RealWorld -> (# State# RealWorld, a #)) -> State# RealWorld -> (# State# RealWorld, a #)
maskUninterruptible# :: forall a. (State# RealWorld -> (# State# RealWorld, a #)) -> State# RealWorld -> (# State# RealWorld, a #)
minusAddr# :: Addr# -> Addr# -> Int#
minusDoubleX2# :: DoubleX2# -> DoubleX2# -> DoubleX2#
minusDoubleX4# :: DoubleX4# -> DoubleX4# -> DoubleX4#
minusDoubleX8# :: DoubleX8# -> DoubleX8# -> DoubleX8#
minusFloat# :: Float# -> Float# -> Float#
minusFloatX16# :: FloatX16# -> FloatX16# -> FloatX16#
minusFloatX4# :: FloatX4# -> FloatX4# -> FloatX4#
minusFloatX8# :: FloatX8# -> FloatX8# -> FloatX8#
minusInt16X16# :: Int16X16# -> Int16X16# -> Int16X16#
minusInt16X32# :: Int16X32# -> Int16X32# -> Int16X32#
minusInt16X8# :: Int16X8# -> Int16X8# -> Int16X8#
minusInt32X16# :: Int32X16# -> Int32X16# -> Int32X16#
minusInt32X4# :: Int32X4# -> Int32X4# -> Int32X4#
minusInt32X8# :: Int32X8# -> Int32X8# -> Int32X8#
minusInt64X2# :: Int64X2# -> Int64X2# -> Int64X2#
minusInt64X4# :: Int64X4# -> Int64X4# -> Int64X4#
minusInt64X8# :: Int64X8# -> Int64X8# -> Int64X8#
minusInt8X16# :: Int8X16# -> Int8X16# -> Int8X16#
minusInt8X32# :: Int8X32# -> Int8X32# -> Int8X32#
minusInt8X64# :: Int8X64# -> Int8X64# -> Int8X64#
minusWord# :: Word# -> Word# -> Word#
minusWord16X16# :: Word16X16# -> Word16X16# -> Word16X16#
minusWord16X32# :: Word16X32# -> Word16X32# -> Word16X32#
minusWord16X8# :: Word16X8# -> Word16X8# -> Word16X8#
minusWord32X16# :: Word32X16# -> Word32X16# -> Word32X16#
minusWord32X4# :: Word32X4# -> Word32X4# -> Word32X4#
minusWord32X8# :: Word32X8# -> Word32X8# -> Word32X8#
minusWord64X2# :: Word64X2# -> Word64X2# -> Word64X2#
minusWord64X4# :: Word64X4# -> Word64X4# -> Word64X4#
minusWord64X8# :: Word64X8# -> Word64X8# -> Word64X8#
minusWord8X16# :: Word8X16# -> Word8X16# -> Word8X16#
minusWord8X32# :: Word8X32# -> Word8X32# -> Word8X32#
minusWord8X64# :: Word8X64# -> Word8X64# -> Word8X64#
mkApUpd0# :: forall a. BCO -> (# a #)
mkWeak# :: forall (q :: GHC.Types.RuntimeRep) (a :: TYPE q) b c. a -> b -> (State# RealWorld -> (# State# RealWorld, c #)) -> State# RealWorld -> (# State# RealWorld, Weak# b #)
mkWeakNoFinalizer# :: forall (q :: GHC.Types.RuntimeRep) (a :: TYPE q) b. a -> b -> State# RealWorld -> (# State# RealWorld, Weak# b #)
mulIntMayOflo# :: Int# -> Int# -> Int#
myThreadId# :: State# RealWorld -> (# State# RealWorld, ThreadId# #)
narrow16Int# :: Int# -> Int#
narrow16Word# :: Word# -> Word#
narrow32Int# :: Int# -> Int#
narrow32Word# :: Word# -> Word#
narrow8Int# :: Int# -> Int#
narrow8Word# :: Word# -> Word#
narrowInt16# :: Int# -> Int16#
narrowInt8# :: Int# -> Int8#
narrowWord16# :: Word# -> Word16#
narrowWord8# :: Word# -> Word8#
neAddr# :: Addr# -> Addr# -> Int#
neChar# :: Char# -> Char# -> Int#
neFloat# :: Float# -> Float# -> Int#
neInt16# :: Int16# -> Int16# -> Int#
neInt8# :: Int8# -> Int8# -> Int#
neWord# :: Word# -> Word# -> Int#
neWord16# :: Word16# -> Word16# -> Int#
neWord8# :: Word8# -> Word8# -> Int#
negateDouble# :: Double# -> Double#
negateDoubleX2# :: DoubleX2# -> DoubleX2#
negateDoubleX4# :: DoubleX4# -> DoubleX4#
negateDoubleX8# :: DoubleX8# -> DoubleX8#
negateFloat# :: Float# -> Float#
negateFloatX16# :: FloatX16# -> FloatX16#
negateFloatX4# :: FloatX4# -> FloatX4#
negateFloatX8# :: FloatX8# -> FloatX8#
negateInt# :: Int# -> Int#
negateInt16# :: Int16# -> Int16#
negateInt16X16# :: Int16X16# -> Int16X16#
negateInt16X32# :: Int16X32# -> Int16X32#
negateInt16X8# :: Int16X8# -> Int16X8#
negateInt32X16# :: Int32X16# -> Int32X16#
negateInt32X4# :: Int32X4# -> Int32X4#
negateInt32X8# :: Int32X8# -> Int32X8#
negateInt64X2# :: Int64X2# -> Int64X2#
negateInt64X4# :: Int64X4# -> Int64X4#
negateInt64X8# :: Int64X8# -> Int64X8#
negateInt8# :: Int8# -> Int8#
negateInt8X16# :: Int8X16# -> Int8X16#
negateInt8X32# :: Int8X32# -> Int8X32#
negateInt8X64# :: Int8X64# -> Int8X64#
newAlignedPinnedByteArray# :: forall d. Int# -> Int# -> State# d -> (# State# d, MutableByteArray# d #)
newArray# :: forall a d. Int# -> a -> State# d -> (# State# d, MutableArray# d a #)
newArrayArray# :: forall d. Int# -> State# d -> (# State# d, MutableArrayArray# d #)
newBCO# :: forall a d. ByteArray# -> ByteArray# -> Array# a -> Int# -> ByteArray# -> State# d -> (# State# d, BCO #)
newByteArray# :: forall d. Int# -> State# d -> (# State# d, MutableByteArray# d #)
newIOPort# :: forall d a. State# d -> (# State# d, IOPort# d a #)
newMVar# :: forall d a. State# d -> (# State# d, MVar# d a #)
newMutVar# :: forall a d. a -> State# d -> (# State# d, MutVar# d a #)
newPinnedByteArray# :: forall d. Int# -> State# d -> (# State# d, MutableByteArray# d #)
newSmallArray# :: forall a d. Int# -> a -> State# d -> (# State# d, SmallMutableArray# d a #)
newTVar# :: forall a d. a -> State# d -> (# State# d, TVar# d a #)
noDuplicate# :: forall d. State# d -> State# d
not# :: Word# -> Word#
notI# :: Int# -> Int#
notWord16# :: Word16# -> Word16#
notWord8# :: Word8# -> Word8#
nullAddr# :: Addr#
numSparks# :: forall d. State# d -> (# State# d, Int# #)
or# :: Word# -> Word# -> Word#
orI# :: Int# -> Int# -> Int#
ord# :: Char# -> Int#
packDoubleX2# :: (# Double#, Double# #) -> DoubleX2#
packDoubleX4# :: (# Double#, Double#, Double#, Double# #) -> DoubleX4#
packDoubleX8# :: (# Double#, Double#, Double#, Double#, Double#, Double#, Double#, Double# #) -> DoubleX8#
packFloatX16# :: (# Float#, Float#, Float#, Float#, Float#, Float#, Float#, Float#, Float#, Float#, Float#, Float#, Float#, Float#, Float#, Float# #) -> FloatX16#
packFloatX4# :: (# Float#, Float#, Float#, Float# #) -> FloatX4#
packFloatX8# :: (# Float#, Float#, Float#, Float#, Float#, Float#, Float#, Float# #) -> FloatX8#
packInt16X16# :: (# Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int# #) -> Int16X16#
packInt16X32# :: (# Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int# #) -> Int16X32#
packInt16X8# :: (# Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int# #) -> Int16X8#
packInt32X16# :: (# Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int# #) -> Int32X16#
packInt32X4# :: (# Int#, Int#, Int#, Int# #) -> Int32X4#
packInt32X8# :: (# Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int# #) -> Int32X8#
packInt64X2# :: (# Int#, Int# #) -> Int64X2#
packInt64X4# :: (# Int#, Int#, Int#, Int# #) -> Int64X4#
packInt64X8# :: (# Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int# #) -> Int64X8#
packInt8X16# :: (# Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int# #) -> Int8X16#
packInt8X32# :: (# Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int# #) -> Int8X32#
packInt8X64# :: (# Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int# #) -> Int8X64#
packWord16X16# :: (# Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word# #) -> Word16X16#
packWord16X32# :: (# Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word# #) -> Word16X32#
packWord16X8# :: (# Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word# #) -> Word16X8#
packWord32X16# :: (# Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word# #) -> Word32X16#
packWord32X4# :: (# Word#, Word#, Word#, Word# #) -> Word32X4#
packWord32X8# :: (# Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word# #) -> Word32X8#
packWord64X2# :: (# Word#, Word# #) -> Word64X2#
packWord64X4# :: (# Word#, Word#, Word#, Word# #) -> Word64X4#
packWord64X8# :: (# Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word# #) -> Word64X8#
packWord8X16# :: (# Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word# #) -> Word8X16#
packWord8X32# :: (# Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word# #) -> Word8X32#
packWord8X64# :: (# Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word# #) -> Word8X64#
par# :: forall a. a -> Int#
pdep# :: Word# -> Word# -> Word#
pdep16# :: Word# -> Word# -> Word#
pdep32# :: Word# -> Word# -> Word#
pdep64# :: Word# -> Word# -> Word#
pdep8# :: Word# -> Word# -> Word#
pext# :: Word# -> Word# -> Word#
pext16# :: Word# -> Word# -> Word#
pext32# :: Word# -> Word# -> Word#
pext64# :: Word# -> Word# -> Word#
pext8# :: Word# -> Word# -> Word#
plusAddr# :: Addr# -> Int# -> Addr#
plusDoubleX2# :: DoubleX2# -> DoubleX2# -> DoubleX2#
plusDoubleX4# :: DoubleX4# -> DoubleX4# -> DoubleX4#
plusDoubleX8# :: DoubleX8# -> DoubleX8# -> DoubleX8#
plusFloat# :: Float# -> Float# -> Float#
plusFloatX16# :: FloatX16# -> FloatX16# -> FloatX16#
plusFloatX4# :: FloatX4# -> FloatX4# -> FloatX4#
plusFloatX8# :: FloatX8# -> FloatX8# -> FloatX8#
plusInt16# :: Int16# -> Int16# -> Int16#
plusInt16X16# :: Int16X16# -> Int16X16# -> Int16X16#
plusInt16X32# :: Int16X32# -> Int16X32# -> Int16X32#
plusInt16X8# :: Int16X8# -> Int16X8# -> Int16X8#
plusInt32X16# :: Int32X16# -> Int32X16# -> Int32X16#
plusInt32X4# :: Int32X4# -> Int32X4# -> Int32X4#
plusInt32X8# :: Int32X8# -> Int32X8# -> Int32X8#
plusInt64X2# :: Int64X2# -> Int64X2# -> Int64X2#
plusInt64X4# :: Int64X4# -> Int64X4# -> Int64X4#
plusInt64X8# :: Int64X8# -> Int64X8# -> Int64X8#
plusInt8# :: Int8# -> Int8# -> Int8#
plusInt8X16# :: Int8X16# -> Int8X16# -> Int8X16#
plusInt8X32# :: Int8X32# -> Int8X32# -> Int8X32#
plusInt8X64# :: Int8X64# -> Int8X64# -> Int8X64#
plusWord# :: Word# -> Word# -> Word#
plusWord16# :: Word16# -> Word16# -> Word16#
plusWord16X16# :: Word16X16# -> Word16X16# -> Word16X16#
plusWord16X32# :: Word16X32# -> Word16X32# -> Word16X32#
plusWord16X8# :: Word16X8# -> Word16X8# -> Word16X8#
plusWord2# :: Word# -> Word# -> (# Word#, Word# #)
plusWord32X16# :: Word32X16# -> Word32X16# -> Word32X16#
plusWord32X4# :: Word32X4# -> Word32X4# -> Word32X4#
plusWord32X8# :: Word32X8# -> Word32X8# -> Word32X8#
plusWord64X2# :: Word64X2# -> Word64X2# -> Word64X2#
plusWord64X4# :: Word64X4# -> Word64X4# -> Word64X4#
plusWord64X8# :: Word64X8# -> Word64X8# -> Word64X8#
plusWord8# :: Word8# -> Word8# -> Word8#
plusWord8X16# :: Word8X16# -> Word8X16# -> Word8X16#
plusWord8X32# :: Word8X32# -> Word8X32# -> Word8X32#
plusWord8X64# :: Word8X64# -> Word8X64# -> Word8X64#
popCnt# :: Word# -> Word#
popCnt16# :: Word# -> Word#
popCnt32# :: Word# -> Word#
popCnt64# :: Word# -> Word#
popCnt8# :: Word# -> Word#
powerFloat# :: Float# -> Float# -> Float#
prefetchAddr0# :: forall d. Addr# -> Int# -> State# d -> State# d
prefetchAddr1# :: forall d. Addr# -> Int# -> State# d -> State# d
prefetchAddr2# :: forall d. Addr# -> Int# -> State# d -> State# d
prefetchAddr3# :: forall d. Addr# -> Int# -> State# d -> State# d
prefetchByteArray0# :: forall d. ByteArray# -> Int# -> State# d -> State# d
prefetchByteArray1# :: forall d. ByteArray# -> Int# -> State# d -> State# d
prefetchByteArray2# :: forall d. ByteArray# -> Int# -> State# d -> State# d
prefetchByteArray3# :: forall d. ByteArray# -> Int# -> State# d -> State# d
prefetchMutableByteArray0# :: forall d. MutableByteArray# d -> Int# -> State# d -> State# d
prefetchMutableByteArray1# :: forall d. MutableByteArray# d -> Int# -> State# d -> State# d
prefetchMutableByteArray2# :: forall d. MutableByteArray# d -> Int# -> State# d -> State# d
prefetchMutableByteArray3# :: forall d. MutableByteArray# d -> Int# -> State# d -> State# d
prefetchValue0# :: forall a d. a -> State# d -> State# d
prefetchValue1# :: forall a d. a -> State# d -> State# d
prefetchValue2# :: forall a d. a -> State# d -> State# d
prefetchValue3# :: forall a d. a -> State# d -> State# d
proxy# :: forall {k} (a :: k). Proxy# a
putMVar# :: forall d a. MVar# d a -> a -> State# d -> State# d
quotInt# :: Int# -> Int# -> Int#
quotInt16# :: Int16# -> Int16# -> Int16#
quotInt16X16# :: Int16X16# -> Int16X16# -> Int16X16#
quotInt16X32# :: Int16X32# -> Int16X32# -> Int16X32#
quotInt16X8# :: Int16X8# -> Int16X8# -> Int16X8#
quotInt32X16# :: Int32X16# -> Int32X16# -> Int32X16#
quotInt32X4# :: Int32X4# -> Int32X4# -> Int32X4#
quotInt32X8# :: Int32X8# -> Int32X8# -> Int32X8#
quotInt64X2# :: Int64X2# -> Int64X2# -> Int64X2#
quotInt64X4# :: Int64X4# -> Int64X4# -> Int64X4#
quotInt64X8# :: Int64X8# -> Int64X8# -> Int64X8#
quotInt8# :: Int8# -> Int8# -> Int8#
quotInt8X16# :: Int8X16# -> Int8X16# -> Int8X16#
quotInt8X32# :: Int8X32# -> Int8X32# -> Int8X32#
quotInt8X64# :: Int8X64# -> Int8X64# -> Int8X64#
quotRemInt# :: Int# -> Int# -> (# Int#, Int# #)
quotRemInt16# :: Int16# -> Int16# -> (# Int16#, Int16# #)
quotRemInt8# :: Int8# -> Int8# -> (# Int8#, Int8# #)
quotRemWord# :: Word# -> Word# -> (# Word#, Word# #)
quotRemWord16# :: Word16# -> Word16# -> (# Word16#, Word16# #)
quotRemWord2# :: Word# -> Word# -> Word# -> (# Word#, Word# #)
quotRemWord8# :: Word8# -> Word8# -> (# Word8#, Word8# #)
quotWord# :: Word# -> Word# -> Word#
quotWord16# :: Word16# -> Word16# -> Word16#
quotWord16X16# :: Word16X16# -> Word16X16# -> Word16X16#
quotWord16X32# :: Word16X32# -> Word16X32# -> Word16X32#
quotWord16X8# :: Word16X8# -> Word16X8# -> Word16X8#
quotWord32X16# :: Word32X16# -> Word32X16# -> Word32X16#
quotWord32X4# :: Word32X4# -> Word32X4# -> Word32X4#
quotWord32X8# :: Word32X8# -> Word32X8# -> Word32X8#
quotWord64X2# :: Word64X2# -> Word64X2# -> Word64X2#
quotWord64X4# :: Word64X4# -> Word64X4# -> Word64X4#
quotWord64X8# :: Word64X8# -> Word64X8# -> Word64X8#
quotWord8# :: Word8# -> Word8# -> Word8#
quotWord8X16# :: Word8X16# -> Word8X16# -> Word8X16#
quotWord8X32# :: Word8X32# -> Word8X32# -> Word8X32#
quotWord8X64# :: Word8X64# -> Word8X64# -> Word8X64#
raise# :: forall b (q :: GHC.Types.RuntimeRep) (a :: TYPE q). b -> a
raiseIO# :: forall a b. a -> State# RealWorld -> (# State# RealWorld, b #)
readAddrArray# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Addr# #)
readAddrOffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Addr# #)
readArray# :: forall d a. MutableArray# d a -> Int# -> State# d -> (# State# d, a #)
readArrayArrayArray# :: forall d. MutableArrayArray# d -> Int# -> State# d -> (# State# d, ArrayArray# #)
readByteArrayArray# :: forall d. MutableArrayArray# d -> Int# -> State# d -> (# State# d, ByteArray# #)
readCharArray# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Char# #)
readCharOffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Char# #)
readDoubleArray# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Double# #)
readDoubleArrayAsDoubleX2# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, DoubleX2# #)
readDoubleArrayAsDoubleX4# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, DoubleX4# #)
readDoubleArrayAsDoubleX8# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, DoubleX8# #)
readDoubleOffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Double# #)
readDoubleOffAddrAsDoubleX2# :: forall d. Addr# -> Int# -> State# d -> (# State# d, DoubleX2# #)
readDoubleOffAddrAsDoubleX4# :: forall d. Addr# -> Int# -> State# d -> (# State# d, DoubleX4# #)
readDoubleOffAddrAsDoubleX8# :: forall d. Addr# -> Int# -> State# d -> (# State# d, DoubleX8# #)
readDoubleX2Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, DoubleX2# #)
readDoubleX2OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, DoubleX2# #)
readDoubleX4Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, DoubleX4# #)
readDoubleX4OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, DoubleX4# #)
readDoubleX8Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, DoubleX8# #)
readDoubleX8OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, DoubleX8# #)
readFloatArray# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Float# #)
readFloatArrayAsFloatX16# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, FloatX16# #)
readFloatArrayAsFloatX4# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, FloatX4# #)
readFloatArrayAsFloatX8# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, FloatX8# #)
readFloatOffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Float# #)
readFloatOffAddrAsFloatX16# :: forall d. Addr# -> Int# -> State# d -> (# State# d, FloatX16# #)
readFloatOffAddrAsFloatX4# :: forall d. Addr# -> Int# -> State# d -> (# State# d, FloatX4# #)
readFloatOffAddrAsFloatX8# :: forall d. Addr# -> Int# -> State# d -> (# State# d, FloatX8# #)
readFloatX16Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, FloatX16# #)
readFloatX16OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, FloatX16# #)
readFloatX4Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, FloatX4# #)
readFloatX4OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, FloatX4# #)
readFloatX8Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, FloatX8# #)
readFloatX8OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, FloatX8# #)
readIOPort# :: forall d a. IOPort# d a -> State# d -> (# State# d, a #)
readInt16Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int# #)
readInt16ArrayAsInt16X16# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int16X16# #)
readInt16ArrayAsInt16X32# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int16X32# #)
readInt16ArrayAsInt16X8# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int16X8# #)
readInt16OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int# #)
readInt16OffAddrAsInt16X16# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int16X16# #)
readInt16OffAddrAsInt16X32# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int16X32# #)
readInt16OffAddrAsInt16X8# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int16X8# #)
readInt16X16Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int16X16# #)
readInt16X16OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int16X16# #)
readInt16X32Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int16X32# #)
readInt16X32OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int16X32# #)
readInt16X8Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int16X8# #)
readInt16X8OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int16X8# #)
readInt32Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int# #)
readInt32ArrayAsInt32X16# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int32X16# #)
readInt32ArrayAsInt32X4# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int32X4# #)
readInt32ArrayAsInt32X8# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int32X8# #)
readInt32OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int# #)
readInt32OffAddrAsInt32X16# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int32X16# #)
readInt32OffAddrAsInt32X4# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int32X4# #)
readInt32OffAddrAsInt32X8# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int32X8# #)
readInt32X16Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int32X16# #)
readInt32X16OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int32X16# #)
readInt32X4Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int32X4# #)
readInt32X4OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int32X4# #)
readInt32X8Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int32X8# #)
readInt32X8OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int32X8# #)
readInt64Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int# #)
readInt64ArrayAsInt64X2# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int64X2# #)
readInt64ArrayAsInt64X4# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int64X4# #)
readInt64ArrayAsInt64X8# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int64X8# #)
readInt64OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int# #)
readInt64OffAddrAsInt64X2# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int64X2# #)
readInt64OffAddrAsInt64X4# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int64X4# #)
readInt64OffAddrAsInt64X8# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int64X8# #)
readInt64X2Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int64X2# #)
readInt64X2OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int64X2# #)
readInt64X4Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int64X4# #)
readInt64X4OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int64X4# #)
readInt64X8Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int64X8# #)
readInt64X8OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int64X8# #)
readInt8Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int# #)
readInt8ArrayAsInt8X16# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int8X16# #)
readInt8ArrayAsInt8X32# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int8X32# #)
readInt8ArrayAsInt8X64# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int8X64# #)
readInt8OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int# #)
readInt8OffAddrAsInt8X16# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int8X16# #)
readInt8OffAddrAsInt8X32# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int8X32# #)
readInt8OffAddrAsInt8X64# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int8X64# #)
readInt8X16Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int8X16# #)
readInt8X16OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int8X16# #)
readInt8X32Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int8X32# #)
readInt8X32OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int8X32# #)
readInt8X64Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int8X64# #)
readInt8X64OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int8X64# #)
readIntArray# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int# #)
readIntOffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Int# #)
readMVar# :: forall d a. MVar# d a -> State# d -> (# State# d, a #)
readMutVar# :: forall d a. MutVar# d a -> State# d -> (# State# d, a #)
readMutableArrayArrayArray# :: forall d. MutableArrayArray# d -> Int# -> State# d -> (# State# d, MutableArrayArray# d #)
readMutableByteArrayArray# :: forall d. MutableArrayArray# d -> Int# -> State# d -> (# State# d, MutableByteArray# d #)
readSmallArray# :: forall d a. SmallMutableArray# d a -> Int# -> State# d -> (# State# d, a #)
readStablePtrArray# :: forall d a. MutableByteArray# d -> Int# -> State# d -> (# State# d, StablePtr# a #)
readStablePtrOffAddr# :: forall d a. Addr# -> Int# -> State# d -> (# State# d, StablePtr# a #)
readTVar# :: forall d a. TVar# d a -> State# d -> (# State# d, a #)
readTVarIO# :: forall d a. TVar# d a -> State# d -> (# State# d, a #)
readWideCharArray# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Char# #)
readWideCharOffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Char# #)
readWord16Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word# #)
readWord16ArrayAsWord16X16# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word16X16# #)
readWord16ArrayAsWord16X32# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word16X32# #)
readWord16ArrayAsWord16X8# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word16X8# #)
readWord16OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word# #)
readWord16OffAddrAsWord16X16# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word16X16# #)
readWord16OffAddrAsWord16X32# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word16X32# #)
readWord16OffAddrAsWord16X8# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word16X8# #)
readWord16X16Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word16X16# #)
readWord16X16OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word16X16# #)
readWord16X32Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word16X32# #)
readWord16X32OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word16X32# #)
readWord16X8Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word16X8# #)
readWord16X8OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word16X8# #)
readWord32Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word# #)
readWord32ArrayAsWord32X16# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word32X16# #)
readWord32ArrayAsWord32X4# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word32X4# #)
readWord32ArrayAsWord32X8# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word32X8# #)
readWord32OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word# #)
readWord32OffAddrAsWord32X16# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word32X16# #)
readWord32OffAddrAsWord32X4# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word32X4# #)
readWord32OffAddrAsWord32X8# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word32X8# #)
readWord32X16Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word32X16# #)
readWord32X16OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word32X16# #)
readWord32X4Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word32X4# #)
readWord32X4OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word32X4# #)
readWord32X8Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word32X8# #)
readWord32X8OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word32X8# #)
readWord64Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word# #)
readWord64ArrayAsWord64X2# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word64X2# #)
readWord64ArrayAsWord64X4# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word64X4# #)
readWord64ArrayAsWord64X8# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word64X8# #)
readWord64OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word# #)
readWord64OffAddrAsWord64X2# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word64X2# #)
readWord64OffAddrAsWord64X4# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word64X4# #)
readWord64OffAddrAsWord64X8# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word64X8# #)
readWord64X2Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word64X2# #)
readWord64X2OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word64X2# #)
readWord64X4Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word64X4# #)
readWord64X4OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word64X4# #)
readWord64X8Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word64X8# #)
readWord64X8OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word64X8# #)
readWord8Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word# #)
readWord8ArrayAsAddr# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Addr# #)
readWord8ArrayAsChar# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Char# #)
readWord8ArrayAsDouble# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Double# #)
readWord8ArrayAsFloat# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Float# #)
readWord8ArrayAsInt# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int# #)
readWord8ArrayAsInt16# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int# #)
readWord8ArrayAsInt32# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int# #)
readWord8ArrayAsInt64# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Int# #)
readWord8ArrayAsStablePtr# :: forall d a. MutableByteArray# d -> Int# -> State# d -> (# State# d, StablePtr# a #)
readWord8ArrayAsWideChar# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Char# #)
readWord8ArrayAsWord# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word# #)
readWord8ArrayAsWord16# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word# #)
readWord8ArrayAsWord32# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word# #)
readWord8ArrayAsWord64# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word# #)
readWord8ArrayAsWord8X16# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word8X16# #)
readWord8ArrayAsWord8X32# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word8X32# #)
readWord8ArrayAsWord8X64# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word8X64# #)
readWord8OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word# #)
readWord8OffAddrAsWord8X16# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word8X16# #)
readWord8OffAddrAsWord8X32# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word8X32# #)
readWord8OffAddrAsWord8X64# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word8X64# #)
readWord8X16Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word8X16# #)
readWord8X16OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word8X16# #)
readWord8X32Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word8X32# #)
readWord8X32OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word8X32# #)
readWord8X64Array# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word8X64# #)
readWord8X64OffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word8X64# #)
readWordArray# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, Word# #)
readWordOffAddr# :: forall d. Addr# -> Int# -> State# d -> (# State# d, Word# #)
realWorld# :: State# RealWorld
reallyUnsafePtrEquality# :: forall a. a -> a -> Int#
remAddr# :: Addr# -> Int# -> Int#
remInt# :: Int# -> Int# -> Int#
remInt16# :: Int16# -> Int16# -> Int16#
remInt16X16# :: Int16X16# -> Int16X16# -> Int16X16#
remInt16X32# :: Int16X32# -> Int16X32# -> Int16X32#
remInt16X8# :: Int16X8# -> Int16X8# -> Int16X8#
remInt32X16# :: Int32X16# -> Int32X16# -> Int32X16#
remInt32X4# :: Int32X4# -> Int32X4# -> Int32X4#
remInt32X8# :: Int32X8# -> Int32X8# -> Int32X8#
remInt64X2# :: Int64X2# -> Int64X2# -> Int64X2#
remInt64X4# :: Int64X4# -> Int64X4# -> Int64X4#
remInt64X8# :: Int64X8# -> Int64X8# -> Int64X8#
remInt8# :: Int8# -> Int8# -> Int8#
remInt8X16# :: Int8X16# -> Int8X16# -> Int8X16#
remInt8X32# :: Int8X32# -> Int8X32# -> Int8X32#
remInt8X64# :: Int8X64# -> Int8X64# -> Int8X64#
remWord# :: Word# -> Word# -> Word#
remWord16# :: Word16# -> Word16# -> Word16#
remWord16X16# :: Word16X16# -> Word16X16# -> Word16X16#
remWord16X32# :: Word16X32# -> Word16X32# -> Word16X32#
remWord16X8# :: Word16X8# -> Word16X8# -> Word16X8#
remWord32X16# :: Word32X16# -> Word32X16# -> Word32X16#
remWord32X4# :: Word32X4# -> Word32X4# -> Word32X4#
remWord32X8# :: Word32X8# -> Word32X8# -> Word32X8#
remWord64X2# :: Word64X2# -> Word64X2# -> Word64X2#
remWord64X4# :: Word64X4# -> Word64X4# -> Word64X4#
remWord64X8# :: Word64X8# -> Word64X8# -> Word64X8#
remWord8# :: Word8# -> Word8# -> Word8#
remWord8X16# :: Word8X16# -> Word8X16# -> Word8X16#
remWord8X32# :: Word8X32# -> Word8X32# -> Word8X32#
remWord8X64# :: Word8X64# -> Word8X64# -> Word8X64#
resizeMutableByteArray# :: forall d. MutableByteArray# d -> Int# -> State# d -> (# State# d, MutableByteArray# d #)
retry# :: forall a. State# RealWorld -> (# State# RealWorld, a #)
sameIOPort# :: forall d a. IOPort# d a -> IOPort# d a -> Int#
sameMVar# :: forall d a. MVar# d a -> MVar# d a -> Int#
sameMutVar# :: forall d a. MutVar# d a -> MutVar# d a -> Int#
sameMutableArray# :: forall d a. MutableArray# d a -> MutableArray# d a -> Int#
sameMutableArrayArray# :: forall d. MutableArrayArray# d -> MutableArrayArray# d -> Int#
sameMutableByteArray# :: forall d. MutableByteArray# d -> MutableByteArray# d -> Int#
sameSmallMutableArray# :: forall d a. SmallMutableArray# d a -> SmallMutableArray# d a -> Int#
sameTVar# :: forall d a. TVar# d a -> TVar# d a -> Int#
seq :: forall {r :: GHC.Types.RuntimeRep} a (b :: TYPE r). a -> b -> b; infixr 0 `seq`
seq# :: forall a d. a -> State# d -> (# State# d, a #)
setByteArray# :: forall d. MutableByteArray# d -> Int# -> Int# -> Int# -> State# d -> State# d
setThreadAllocationCounter# :: Int# -> State# RealWorld -> State# RealWorld
shrinkMutableByteArray# :: forall d. MutableByteArray# d -> Int# -> State# d -> State# d
shrinkSmallMutableArray# :: forall d a. SmallMutableArray# d a -> Int# -> State# d -> State# d
sinDouble# :: Double# -> Double#
sinFloat# :: Float# -> Float#
sinhDouble# :: Double# -> Double#
sinhFloat# :: Float# -> Float#
sizeofArray# :: forall a. Array# a -> Int#
sizeofArrayArray# :: ArrayArray# -> Int#
sizeofByteArray# :: ByteArray# -> Int#
sizeofMutableArray# :: forall d a. MutableArray# d a -> Int#
sizeofMutableArrayArray# :: forall d. MutableArrayArray# d -> Int#
sizeofMutableByteArray# :: forall d. MutableByteArray# d -> Int#
sizeofSmallArray# :: forall a. SmallArray# a -> Int#
sizeofSmallMutableArray# :: forall d a. SmallMutableArray# d a -> Int#
spark# :: forall a d. a -> State# d -> (# State# d, a #)
sqrtDouble# :: Double# -> Double#
sqrtFloat# :: Float# -> Float#
stableNameToInt# :: forall a. StableName# a -> Int#
subInt16# :: Int16# -> Int16# -> Int16#
subInt8# :: Int8# -> Int8# -> Int8#
subIntC# :: Int# -> Int# -> (# Int#, Int# #)
subWord16# :: Word16# -> Word16# -> Word16#
subWord8# :: Word8# -> Word8# -> Word8#
subWordC# :: Word# -> Word# -> (# Word#, Int# #)
tagToEnum# :: forall a. Int# -> a
takeMVar# :: forall d a. MVar# d a -> State# d -> (# State# d, a #)
tanDouble# :: Double# -> Double#
tanFloat# :: Float# -> Float#
tanhDouble# :: Double# -> Double#
tanhFloat# :: Float# -> Float#
thawArray# :: forall a d. Array# a -> Int# -> Int# -> State# d -> (# State# d, MutableArray# d a #)
thawSmallArray# :: forall a d. SmallArray# a -> Int# -> Int# -> State# d -> (# State# d, SmallMutableArray# d a #)
threadStatus# :: ThreadId# -> State# RealWorld -> (# State# RealWorld, Int#, Int#, Int# #)
timesDoubleX2# :: DoubleX2# -> DoubleX2# -> DoubleX2#
timesDoubleX4# :: DoubleX4# -> DoubleX4# -> DoubleX4#
timesDoubleX8# :: DoubleX8# -> DoubleX8# -> DoubleX8#
timesFloat# :: Float# -> Float# -> Float#
timesFloatX16# :: FloatX16# -> FloatX16# -> FloatX16#
timesFloatX4# :: FloatX4# -> FloatX4# -> FloatX4#
timesFloatX8# :: FloatX8# -> FloatX8# -> FloatX8#
timesInt16# :: Int16# -> Int16# -> Int16#
timesInt16X16# :: Int16X16# -> Int16X16# -> Int16X16#
timesInt16X32# :: Int16X32# -> Int16X32# -> Int16X32#
timesInt16X8# :: Int16X8# -> Int16X8# -> Int16X8#
timesInt2# :: Int# -> Int# -> (# Int#, Int#, Int# #)
timesInt32X16# :: Int32X16# -> Int32X16# -> Int32X16#
timesInt32X4# :: Int32X4# -> Int32X4# -> Int32X4#
timesInt32X8# :: Int32X8# -> Int32X8# -> Int32X8#
timesInt64X2# :: Int64X2# -> Int64X2# -> Int64X2#
timesInt64X4# :: Int64X4# -> Int64X4# -> Int64X4#
timesInt64X8# :: Int64X8# -> Int64X8# -> Int64X8#
timesInt8# :: Int8# -> Int8# -> Int8#
timesInt8X16# :: Int8X16# -> Int8X16# -> Int8X16#
timesInt8X32# :: Int8X32# -> Int8X32# -> Int8X32#
timesInt8X64# :: Int8X64# -> Int8X64# -> Int8X64#
timesWord# :: Word# -> Word# -> Word#
timesWord16# :: Word16# -> Word16# -> Word16#
timesWord16X16# :: Word16X16# -> Word16X16# -> Word16X16#
timesWord16X32# :: Word16X32# -> Word16X32# -> Word16X32#
timesWord16X8# :: Word16X8# -> Word16X8# -> Word16X8#
timesWord2# :: Word# -> Word# -> (# Word#, Word# #)
timesWord32X16# :: Word32X16# -> Word32X16# -> Word32X16#
timesWord32X4# :: Word32X4# -> Word32X4# -> Word32X4#
timesWord32X8# :: Word32X8# -> Word32X8# -> Word32X8#
timesWord64X2# :: Word64X2# -> Word64X2# -> Word64X2#
timesWord64X4# :: Word64X4# -> Word64X4# -> Word64X4#
timesWord64X8# :: Word64X8# -> Word64X8# -> Word64X8#
timesWord8# :: Word8# -> Word8# -> Word8#
timesWord8X16# :: Word8X16# -> Word8X16# -> Word8X16#
timesWord8X32# :: Word8X32# -> Word8X32# -> Word8X32#
timesWord8X64# :: Word8X64# -> Word8X64# -> Word8X64#
touch# :: forall (q :: GHC.Types.RuntimeRep) (a :: TYPE q). a -> State# RealWorld -> State# RealWorld
traceBinaryEvent# :: forall d. Addr# -> Int# -> State# d -> State# d
traceEvent# :: forall d. Addr# -> State# d -> State# d
traceMarker# :: forall d. Addr# -> State# d -> State# d
tryPutMVar# :: forall d a. MVar# d a -> a -> State# d -> (# State# d, Int# #)
tryReadMVar# :: forall d a. MVar# d a -> State# d -> (# State# d, Int#, a #)
tryTakeMVar# :: forall d a. MVar# d a -> State# d -> (# State# d, Int#, a #)
uncheckedIShiftL# :: Int# -> Int# -> Int#
uncheckedIShiftRA# :: Int# -> Int# -> Int#
uncheckedIShiftRL# :: Int# -> Int# -> Int#
uncheckedShiftL# :: Word# -> Int# -> Word#
uncheckedShiftRL# :: Word# -> Int# -> Word#
unmaskAsyncExceptions# :: forall a. (State# RealWorld -> (# State# RealWorld, a #)) -> State# RealWorld -> (# State# RealWorld, a #)
unpackClosure# :: forall a b. a -> (# Addr#, ByteArray#, Array# b #)
unpackDoubleX2# :: DoubleX2# -> (# Double#, Double# #)
unpackDoubleX4# :: DoubleX4# -> (# Double#, Double#, Double#, Double# #)
unpackDoubleX8# :: DoubleX8# -> (# Double#, Double#, Double#, Double#, Double#, Double#, Double#, Double# #)
unpackFloatX16# :: FloatX16# -> (# Float#, Float#, Float#, Float#, Float#, Float#, Float#, Float#, Float#, Float#, Float#, Float#, Float#, Float#, Float#, Float# #)
unpackFloatX4# :: FloatX4# -> (# Float#, Float#, Float#, Float# #)
unpackFloatX8# :: FloatX8# -> (# Float#, Float#, Float#, Float#, Float#, Float#, Float#, Float# #)
unpackInt16X16# :: Int16X16# -> (# Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int# #)
unpackInt16X32# :: Int16X32# -> (# Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int# #)
unpackInt16X8# :: Int16X8# -> (# Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int# #)
unpackInt32X16# :: Int32X16# -> (# Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int# #)
unpackInt32X4# :: Int32X4# -> (# Int#, Int#, Int#, Int# #)
unpackInt32X8# :: Int32X8# -> (# Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int# #)
unpackInt64X2# :: Int64X2# -> (# Int#, Int# #)
unpackInt64X4# :: Int64X4# -> (# Int#, Int#, Int#, Int# #)
unpackInt64X8# :: Int64X8# -> (# Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int# #)
unpackInt8X16# :: Int8X16# -> (# Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int# #)
unpackInt8X32# :: Int8X32# -> (# Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int# #)
unpackInt8X64# :: Int8X64# -> (# Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int#, Int# #)
unpackWord16X16# :: Word16X16# -> (# Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word# #)
unpackWord16X32# :: Word16X32# -> (# Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word# #)
unpackWord16X8# :: Word16X8# -> (# Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word# #)
unpackWord32X16# :: Word32X16# -> (# Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word# #)
unpackWord32X4# :: Word32X4# -> (# Word#, Word#, Word#, Word# #)
unpackWord32X8# :: Word32X8# -> (# Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word# #)
unpackWord64X2# :: Word64X2# -> (# Word#, Word# #)
unpackWord64X4# :: Word64X4# -> (# Word#, Word#, Word#, Word# #)
unpackWord64X8# :: Word64X8# -> (# Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word# #)
unpackWord8X16# :: Word8X16# -> (# Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word# #)
unpackWord8X32# :: Word8X32# -> (# Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word# #)
unpackWord8X64# :: Word8X64# -> (# Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word#, Word# #)
unsafeFreezeArray# :: forall d a. MutableArray# d a -> State# d -> (# State# d, Array# a #)
unsafeFreezeArrayArray# :: forall d. MutableArrayArray# d -> State# d -> (# State# d, ArrayArray# #)
unsafeFreezeByteArray# :: forall d. MutableByteArray# d -> State# d -> (# State# d, ByteArray# #)
unsafeFreezeSmallArray# :: forall d a. SmallMutableArray# d a -> State# d -> (# State# d, SmallArray# a #)
unsafeThawArray# :: forall a d. Array# a -> State# d -> (# State# d, MutableArray# d a #)
unsafeThawSmallArray# :: forall a d. SmallArray# a -> State# d -> (# State# d, SmallMutableArray# d a #)
void# :: Void#
waitRead# :: forall d. Int# -> State# d -> State# d
waitWrite# :: forall d. Int# -> State# d -> State# d
word2Double# :: Word# -> Double#
word2Float# :: Word# -> Float#
word2Int# :: Word# -> Int#
writeAddrArray# :: forall d. MutableByteArray# d -> Int# -> Addr# -> State# d -> State# d
writeAddrOffAddr# :: forall d. Addr# -> Int# -> Addr# -> State# d -> State# d
writeArray# :: forall d a. MutableArray# d a -> Int# -> a -> State# d -> State# d
writeArrayArrayArray# :: forall d. MutableArrayArray# d -> Int# -> ArrayArray# -> State# d -> State# d
writeByteArrayArray# :: forall d. MutableArrayArray# d -> Int# -> ByteArray# -> State# d -> State# d
writeCharArray# :: forall d. MutableByteArray# d -> Int# -> Char# -> State# d -> State# d
writeCharOffAddr# :: forall d. Addr# -> Int# -> Char# -> State# d -> State# d
writeDoubleArray# :: forall d. MutableByteArray# d -> Int# -> Double# -> State# d -> State# d
writeDoubleArrayAsDoubleX2# :: forall d. MutableByteArray# d -> Int# -> DoubleX2# -> State# d -> State# d
writeDoubleArrayAsDoubleX4# :: forall d. MutableByteArray# d -> Int# -> DoubleX4# -> State# d -> State# d
writeDoubleArrayAsDoubleX8# :: forall d. MutableByteArray# d -> Int# -> DoubleX8# -> State# d -> State# d
writeDoubleOffAddr# :: forall d. Addr# -> Int# -> Double# -> State# d -> State# d
writeDoubleOffAddrAsDoubleX2# :: forall d. Addr# -> Int# -> DoubleX2# -> State# d -> State# d
writeDoubleOffAddrAsDoubleX4# :: forall d. Addr# -> Int# -> DoubleX4# -> State# d -> State# d
writeDoubleOffAddrAsDoubleX8# :: forall d. Addr# -> Int# -> DoubleX8# -> State# d -> State# d
writeDoubleX2Array# :: forall d. MutableByteArray# d -> Int# -> DoubleX2# -> State# d -> State# d
writeDoubleX2OffAddr# :: forall d. Addr# -> Int# -> DoubleX2# -> State# d -> State# d
writeDoubleX4Array# :: forall d. MutableByteArray# d -> Int# -> DoubleX4# -> State# d -> State# d
writeDoubleX4OffAddr# :: forall d. Addr# -> Int# -> DoubleX4# -> State# d -> State# d
writeDoubleX8Array# :: forall d. MutableByteArray# d -> Int# -> DoubleX8# -> State# d -> State# d
writeDoubleX8OffAddr# :: forall d. Addr# -> Int# -> DoubleX8# -> State# d -> State# d
writeFloatArray# :: forall d. MutableByteArray# d -> Int# -> Float# -> State# d -> State# d
writeFloatArrayAsFloatX16# :: forall d. MutableByteArray# d -> Int# -> FloatX16# -> State# d -> State# d
writeFloatArrayAsFloatX4# :: forall d. MutableByteArray# d -> Int# -> FloatX4# -> State# d -> State# d
writeFloatArrayAsFloatX8# :: forall d. MutableByteArray# d -> Int# -> FloatX8# -> State# d -> State# d
writeFloatOffAddr# :: forall d. Addr# -> Int# -> Float# -> State# d -> State# d
writeFloatOffAddrAsFloatX16# :: forall d. Addr# -> Int# -> FloatX16# -> State# d -> State# d
writeFloatOffAddrAsFloatX4# :: forall d. Addr# -> Int# -> FloatX4# -> State# d -> State# d
writeFloatOffAddrAsFloatX8# :: forall d. Addr# -> Int# -> FloatX8# -> State# d -> State# d
writeFloatX16Array# :: forall d. MutableByteArray# d -> Int# -> FloatX16# -> State# d -> State# d
writeFloatX16OffAddr# :: forall d. Addr# -> Int# -> FloatX16# -> State# d -> State# d
writeFloatX4Array# :: forall d. MutableByteArray# d -> Int# -> FloatX4# -> State# d -> State# d
writeFloatX4OffAddr# :: forall d. Addr# -> Int# -> FloatX4# -> State# d -> State# d
writeFloatX8Array# :: forall d. MutableByteArray# d -> Int# -> FloatX8# -> State# d -> State# d
writeFloatX8OffAddr# :: forall d. Addr# -> Int# -> FloatX8# -> State# d -> State# d
writeIOPort# :: forall d a. IOPort# d a -> a -> State# d -> (# State# d, Int# #)
writeInt16Array# :: forall d. MutableByteArray# d -> Int# -> Int# -> State# d -> State# d
writeInt16ArrayAsInt16X16# :: forall d. MutableByteArray# d -> Int# -> Int16X16# -> State# d -> State# d
writeInt16ArrayAsInt16X32# :: forall d. MutableByteArray# d -> Int# -> Int16X32# -> State# d -> State# d
writeInt16ArrayAsInt16X8# :: forall d. MutableByteArray# d -> Int# -> Int16X8# -> State# d -> State# d
writeInt16OffAddr# :: forall d. Addr# -> Int# -> Int# -> State# d -> State# d
writeInt16OffAddrAsInt16X16# :: forall d. Addr# -> Int# -> Int16X16# -> State# d -> State# d
writeInt16OffAddrAsInt16X32# :: forall d. Addr# -> Int# -> Int16X32# -> State# d -> State# d
writeInt16OffAddrAsInt16X8# :: forall d. Addr# -> Int# -> Int16X8# -> State# d -> State# d
writeInt16X16Array# :: forall d. MutableByteArray# d -> Int# -> Int16X16# -> State# d -> State# d
writeInt16X16OffAddr# :: forall d. Addr# -> Int# -> Int16X16# -> State# d -> State# d
writeInt16X32Array# :: forall d. MutableByteArray# d -> Int# -> Int16X32# -> State# d -> State# d
writeInt16X32OffAddr# :: forall d. Addr# -> Int# -> Int16X32# -> State# d -> State# d
writeInt16X8Array# :: forall d. MutableByteArray# d -> Int# -> Int16X8# -> State# d -> State# d
writeInt16X8OffAddr# :: forall d. Addr# -> Int# -> Int16X8# -> State# d -> State# d
writeInt32Array# :: forall d. MutableByteArray# d -> Int# -> Int# -> State# d -> State# d
writeInt32ArrayAsInt32X16# :: forall d. MutableByteArray# d -> Int# -> Int32X16# -> State# d -> State# d
writeInt32ArrayAsInt32X4# :: forall d. MutableByteArray# d -> Int# -> Int32X4# -> State# d -> State# d
writeInt32ArrayAsInt32X8# :: forall d. MutableByteArray# d -> Int# -> Int32X8# -> State# d -> State# d
writeInt32OffAddr# :: forall d. Addr# -> Int# -> Int# -> State# d -> State# d
writeInt32OffAddrAsInt32X16# :: forall d. Addr# -> Int# -> Int32X16# -> State# d -> State# d
writeInt32OffAddrAsInt32X4# :: forall d. Addr# -> Int# -> Int32X4# -> State# d -> State# d
writeInt32OffAddrAsInt32X8# :: forall d. Addr# -> Int# -> Int32X8# -> State# d -> State# d
writeInt32X16Array# :: forall d. MutableByteArray# d -> Int# -> Int32X16# -> State# d -> State# d
writeInt32X16OffAddr# :: forall d. Addr# -> Int# -> Int32X16# -> State# d -> State# d
writeInt32X4Array# :: forall d. MutableByteArray# d -> Int# -> Int32X4# -> State# d -> State# d
writeInt32X4OffAddr# :: forall d. Addr# -> Int# -> Int32X4# -> State# d -> State# d
writeInt32X8Array# :: forall d. MutableByteArray# d -> Int# -> Int32X8# -> State# d -> State# d
writeInt32X8OffAddr# :: forall d. Addr# -> Int# -> Int32X8# -> State# d -> State# d
writeInt64Array# :: forall d. MutableByteArray# d -> Int# -> Int# -> State# d -> State# d
writeInt64ArrayAsInt64X2# :: forall d. MutableByteArray# d -> Int# -> Int64X2# -> State# d -> State# d
writeInt64ArrayAsInt64X4# :: forall d. MutableByteArray# d -> Int# -> Int64X4# -> State# d -> State# d
writeInt64ArrayAsInt64X8# :: forall d. MutableByteArray# d -> Int# -> Int64X8# -> State# d -> State# d
writeInt64OffAddr# :: forall d. Addr# -> Int# -> Int# -> State# d -> State# d
writeInt64OffAddrAsInt64X2# :: forall d. Addr# -> Int# -> Int64X2# -> State# d -> State# d
writeInt64OffAddrAsInt64X4# :: forall d. Addr# -> Int# -> Int64X4# -> State# d -> State# d
writeInt64OffAddrAsInt64X8# :: forall d. Addr# -> Int# -> Int64X8# -> State# d -> State# d
writeInt64X2Array# :: forall d. MutableByteArray# d -> Int# -> Int64X2# -> State# d -> State# d
writeInt64X2OffAddr# :: forall d. Addr# -> Int# -> Int64X2# -> State# d -> State# d
writeInt64X4Array# :: forall d. MutableByteArray# d -> Int# -> Int64X4# -> State# d -> State# d
writeInt64X4OffAddr# :: forall d. Addr# -> Int# -> Int64X4# -> State# d -> State# d
writeInt64X8Array# :: forall d. MutableByteArray# d -> Int# -> Int64X8# -> State# d -> State# d
writeInt64X8OffAddr# :: forall d. Addr# -> Int# -> Int64X8# -> State# d -> State# d
writeInt8Array# :: forall d. MutableByteArray# d -> Int# -> Int# -> State# d -> State# d
writeInt8ArrayAsInt8X16# :: forall d. MutableByteArray# d -> Int# -> Int8X16# -> State# d -> State# d
writeInt8ArrayAsInt8X32# :: forall d. MutableByteArray# d -> Int# -> Int8X32# -> State# d -> State# d
writeInt8ArrayAsInt8X64# :: forall d. MutableByteArray# d -> Int# -> Int8X64# -> State# d -> State# d
writeInt8OffAddr# :: forall d. Addr# -> Int# -> Int# -> State# d -> State# d
writeInt8OffAddrAsInt8X16# :: forall d. Addr# -> Int# -> Int8X16# -> State# d -> State# d
writeInt8OffAddrAsInt8X32# :: forall d. Addr# -> Int# -> Int8X32# -> State# d -> State# d
writeInt8OffAddrAsInt8X64# :: forall d. Addr# -> Int# -> Int8X64# -> State# d -> State# d
writeInt8X16Array# :: forall d. MutableByteArray# d -> Int# -> Int8X16# -> State# d -> State# d
writeInt8X16OffAddr# :: forall d. Addr# -> Int# -> Int8X16# -> State# d -> State# d
writeInt8X32Array# :: forall d. MutableByteArray# d -> Int# -> Int8X32# -> State# d -> State# d
writeInt8X32OffAddr# :: forall d. Addr# -> Int# -> Int8X32# -> State# d -> State# d
writeInt8X64Array# :: forall d. MutableByteArray# d -> Int# -> Int8X64# -> State# d -> State# d
writeInt8X64OffAddr# :: forall d. Addr# -> Int# -> Int8X64# -> State# d -> State# d
writeIntArray# :: forall d. MutableByteArray# d -> Int# -> Int# -> State# d -> State# d
writeIntOffAddr# :: forall d. Addr# -> Int# -> Int# -> State# d -> State# d
writeMutVar# :: forall d a. MutVar# d a -> a -> State# d -> State# d
writeMutableArrayArrayArray# :: forall d. MutableArrayArray# d -> Int# -> MutableArrayArray# d -> State# d -> State# d
writeMutableByteArrayArray# :: forall d. MutableArrayArray# d -> Int# -> MutableByteArray# d -> State# d -> State# d
writeSmallArray# :: forall d a. SmallMutableArray# d a -> Int# -> a -> State# d -> State# d
writeStablePtrArray# :: forall d a. MutableByteArray# d -> Int# -> StablePtr# a -> State# d -> State# d
writeStablePtrOffAddr# :: forall a d. Addr# -> Int# -> StablePtr# a -> State# d -> State# d
writeTVar# :: forall d a. TVar# d a -> a -> State# d -> State# d
writeWideCharArray# :: forall d. MutableByteArray# d -> Int# -> Char# -> State# d -> State# d
writeWideCharOffAddr# :: forall d. Addr# -> Int# -> Char# -> State# d -> State# d
writeWord16Array# :: forall d. MutableByteArray# d -> Int# -> Word# -> State# d -> State# d
writeWord16ArrayAsWord16X16# :: forall d. MutableByteArray# d -> Int# -> Word16X16# -> State# d -> State# d
writeWord16ArrayAsWord16X32# :: forall d. MutableByteArray# d -> Int# -> Word16X32# -> State# d -> State# d
writeWord16ArrayAsWord16X8# :: forall d. MutableByteArray# d -> Int# -> Word16X8# -> State# d -> State# d
writeWord16OffAddr# :: forall d. Addr# -> Int# -> Word# -> State# d -> State# d
writeWord16OffAddrAsWord16X16# :: forall d. Addr# -> Int# -> Word16X16# -> State# d -> State# d
writeWord16OffAddrAsWord16X32# :: forall d. Addr# -> Int# -> Word16X32# -> State# d -> State# d
writeWord16OffAddrAsWord16X8# :: forall d. Addr# -> Int# -> Word16X8# -> State# d -> State# d
writeWord16X16Array# :: forall d. MutableByteArray# d -> Int# -> Word16X16# -> State# d -> State# d
writeWord16X16OffAddr# :: forall d. Addr# -> Int# -> Word16X16# -> State# d -> State# d
writeWord16X32Array# :: forall d. MutableByteArray# d -> Int# -> Word16X32# -> State# d -> State# d
writeWord16X32OffAddr# :: forall d. Addr# -> Int# -> Word16X32# -> State# d -> State# d
writeWord16X8Array# :: forall d. MutableByteArray# d -> Int# -> Word16X8# -> State# d -> State# d
writeWord16X8OffAddr# :: forall d. Addr# -> Int# -> Word16X8# -> State# d -> State# d
writeWord32Array# :: forall d. MutableByteArray# d -> Int# -> Word# -> State# d -> State# d
writeWord32ArrayAsWord32X16# :: forall d. MutableByteArray# d -> Int# -> Word32X16# -> State# d -> State# d
writeWord32ArrayAsWord32X4# :: forall d. MutableByteArray# d -> Int# -> Word32X4# -> State# d -> State# d
writeWord32ArrayAsWord32X8# :: forall d. MutableByteArray# d -> Int# -> Word32X8# -> State# d -> State# d
writeWord32OffAddr# :: forall d. Addr# -> Int# -> Word# -> State# d -> State# d
writeWord32OffAddrAsWord32X16# :: forall d. Addr# -> Int# -> Word32X16# -> State# d -> State# d
writeWord32OffAddrAsWord32X4# :: forall d. Addr# -> Int# -> Word32X4# -> State# d -> State# d
writeWord32OffAddrAsWord32X8# :: forall d. Addr# -> Int# -> Word32X8# -> State# d -> State# d
writeWord32X16Array# :: forall d. MutableByteArray# d -> Int# -> Word32X16# -> State# d -> State# d
writeWord32X16OffAddr# :: forall d. Addr# -> Int# -> Word32X16# -> State# d -> State# d
writeWord32X4Array# :: forall d. MutableByteArray# d -> Int# -> Word32X4# -> State# d -> State# d
writeWord32X4OffAddr# :: forall d. Addr# -> Int# -> Word32X4# -> State# d -> State# d
writeWord32X8Array# :: forall d. MutableByteArray# d -> Int# -> Word32X8# -> State# d -> State# d
writeWord32X8OffAddr# :: forall d. Addr# -> Int# -> Word32X8# -> State# d -> State# d
writeWord64Array# :: forall d. MutableByteArray# d -> Int# -> Word# -> State# d -> State# d
writeWord64ArrayAsWord64X2# :: forall d. MutableByteArray# d -> Int# -> Word64X2# -> State# d -> State# d
writeWord64ArrayAsWord64X4# :: forall d. MutableByteArray# d -> Int# -> Word64X4# -> State# d -> State# d
writeWord64ArrayAsWord64X8# :: forall d. MutableByteArray# d -> Int# -> Word64X8# -> State# d -> State# d
writeWord64OffAddr# :: forall d. Addr# -> Int# -> Word# -> State# d -> State# d
writeWord64OffAddrAsWord64X2# :: forall d. Addr# -> Int# -> Word64X2# -> State# d -> State# d
writeWord64OffAddrAsWord64X4# :: forall d. Addr# -> Int# -> Word64X4# -> State# d -> State# d
writeWord64OffAddrAsWord64X8# :: forall d. Addr# -> Int# -> Word64X8# -> State# d -> State# d
writeWord64X2Array# :: forall d. MutableByteArray# d -> Int# -> Word64X2# -> State# d -> State# d
writeWord64X2OffAddr# :: forall d. Addr# -> Int# -> Word64X2# -> State# d -> State# d
writeWord64X4Array# :: forall d. MutableByteArray# d -> Int# -> Word64X4# -> State# d -> State# d
writeWord64X4OffAddr# :: forall d. Addr# -> Int# -> Word64X4# -> State# d -> State# d
writeWord64X8Array# :: forall d. MutableByteArray# d -> Int# -> Word64X8# -> State# d -> State# d
writeWord64X8OffAddr# :: forall d. Addr# -> Int# -> Word64X8# -> State# d -> State# d
writeWord8Array# :: forall d. MutableByteArray# d -> Int# -> Word# -> State# d -> State# d
writeWord8ArrayAsAddr# :: forall d. MutableByteArray# d -> Int# -> Addr# -> State# d -> State# d
writeWord8ArrayAsChar# :: forall d. MutableByteArray# d -> Int# -> Char# -> State# d -> State# d
writeWord8ArrayAsDouble# :: forall d. MutableByteArray# d -> Int# -> Double# -> State# d -> State# d
writeWord8ArrayAsFloat# :: forall d. MutableByteArray# d -> Int# -> Float# -> State# d -> State# d
writeWord8ArrayAsInt# :: forall d. MutableByteArray# d -> Int# -> Int# -> State# d -> State# d
writeWord8ArrayAsInt16# :: forall d. MutableByteArray# d -> Int# -> Int# -> State# d -> State# d
writeWord8ArrayAsInt32# :: forall d. MutableByteArray# d -> Int# -> Int# -> State# d -> State# d
writeWord8ArrayAsInt64# :: forall d. MutableByteArray# d -> Int# -> Int# -> State# d -> State# d
writeWord8ArrayAsStablePtr# :: forall d a. MutableByteArray# d -> Int# -> StablePtr# a -> State# d -> State# d
writeWord8ArrayAsWideChar# :: forall d. MutableByteArray# d -> Int# -> Char# -> State# d -> State# d
writeWord8ArrayAsWord# :: forall d. MutableByteArray# d -> Int# -> Word# -> State# d -> State# d
writeWord8ArrayAsWord16# :: forall d. MutableByteArray# d -> Int# -> Word# -> State# d -> State# d
writeWord8ArrayAsWord32# :: forall d. MutableByteArray# d -> Int# -> Word# -> State# d -> State# d
writeWord8ArrayAsWord64# :: forall d. MutableByteArray# d -> Int# -> Word# -> State# d -> State# d
writeWord8ArrayAsWord8X16# :: forall d. MutableByteArray# d -> Int# -> Word8X16# -> State# d -> State# d
writeWord8ArrayAsWord8X32# :: forall d. MutableByteArray# d -> Int# -> Word8X32# -> State# d -> State# d
writeWord8ArrayAsWord8X64# :: forall d. MutableByteArray# d -> Int# -> Word8X64# -> State# d -> State# d
writeWord8OffAddr# :: forall d. Addr# -> Int# -> Word# -> State# d -> State# d
writeWord8OffAddrAsWord8X16# :: forall d. Addr# -> Int# -> Word8X16# -> State# d -> State# d
writeWord8OffAddrAsWord8X32# :: forall d. Addr# -> Int# -> Word8X32# -> State# d -> State# d
writeWord8OffAddrAsWord8X64# :: forall d. Addr# -> Int# -> Word8X64# -> State# d -> State# d
writeWord8X16Array# :: forall d. MutableByteArray# d -> Int# -> Word8X16# -> State# d -> State# d
writeWord8X16OffAddr# :: forall d. Addr# -> Int# -> Word8X16# -> State# d -> State# d
writeWord8X32Array# :: forall d. MutableByteArray# d -> Int# -> Word8X32# -> State# d -> State# d
writeWord8X32OffAddr# :: forall d. Addr# -> Int# -> Word8X32# -> State# d -> State# d
writeWord8X64Array# :: forall d. MutableByteArray# d -> Int# -> Word8X64# -> State# d -> State# d
writeWord8X64OffAddr# :: forall d. Addr# -> Int# -> Word8X64# -> State# d -> State# d
writeWordArray# :: forall d. MutableByteArray# d -> Int# -> Word# -> State# d -> State# d
writeWordOffAddr# :: forall d. Addr# -> Int# -> Word# -> State# d -> State# d
xor# :: Word# -> Word# -> Word#
xorI# :: Int# -> Int# -> Int#
yield# :: State# RealWorld -> State# RealWorld
