module Utils.Containers.Internal.BitUtil (
  bitcount,
  highestBitMask,
  shiftLL,
  shiftRL,
  wordSize,
  ) where
bitcount :: Int -> Word -> Int
highestBitMask :: Word -> Word
shiftLL :: Word -> Int -> Word
shiftRL :: Word -> Int -> Word
wordSize :: Int
