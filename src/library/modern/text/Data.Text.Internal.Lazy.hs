module Data.Text.Internal.Lazy (
  chunk,
  chunkOverhead,
  defaultChunkSize,
  empty,
  foldlChunks,
  foldrChunks,
  lazyInvariant,
  showStructure,
  smallChunkSize,
  strictInvariant,
  Text (Chunk, Empty),
  ) where
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
data Text = Empty | Chunk !Data.Text.Internal.Text Text	-- Text Empty Chunk
chunk :: Data.Text.Internal.Text -> Text -> Text
chunkOverhead :: Int
defaultChunkSize :: Int
empty :: Text
foldlChunks :: forall a. (a -> Data.Text.Internal.Text -> a) -> a -> Text -> a
foldrChunks :: forall a. (Data.Text.Internal.Text -> a -> a) -> a -> Text -> a
lazyInvariant :: Text -> Text
showStructure :: Text -> String
smallChunkSize :: Int
strictInvariant :: Text -> Bool
