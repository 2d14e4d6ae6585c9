module Data.Text.Lazy.Internal (
  Data.Text.Internal.Lazy.chunk,
  Data.Text.Internal.Lazy.chunkOverhead,
  Data.Text.Internal.Lazy.defaultChunkSize,
  Data.Text.Internal.Lazy.empty,
  Data.Text.Internal.Lazy.foldlChunks,
  Data.Text.Internal.Lazy.foldrChunks,
  Data.Text.Internal.Lazy.lazyInvariant,
  Data.Text.Internal.Lazy.showStructure,
  Data.Text.Internal.Lazy.smallChunkSize,
  Data.Text.Internal.Lazy.strictInvariant,
  Data.Text.Internal.Lazy.Text (Chunk, Empty),
  ) where
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
