module GHC.IO.IOMode (
  IOMode (AppendMode, ReadMode, ReadWriteMode, WriteMode),
  ) where
data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode	-- IOMode ReadMode WriteMode AppendMode ReadWriteMode
instance Enum IOMode	--; Enum IOMode
instance Eq IOMode	--; Eq IOMode
instance GHC.Ix.Ix IOMode	--; Ix IOMode
instance Ord IOMode	--; Ord IOMode
instance Read IOMode	--; Read IOMode
instance Show IOMode	--; Show IOMode
