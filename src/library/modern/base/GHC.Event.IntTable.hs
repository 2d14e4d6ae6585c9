module GHC.Event.IntTable (
  delete,
  insertWith,
  lookup,
  new,
  reset,
  updateWith,
  IntTable,
  ) where
type role Bucket representational; data Bucket a = Empty | Bucket {bucketKey :: !Int, bucketValue :: a, bucketNext :: Bucket a}	-- Bucket Empty Bucket bucketKey bucketValue bucketNext
type role IT representational; data IT a = IT {tabArr :: !(GHC.Event.Arr.Arr (Bucket a)), tabSize :: !(GHC.ForeignPtr.ForeignPtr Int)}	-- IT IT tabArr tabSize
type role IntTable representational; newtype IntTable a = IntTable (GHC.IORef.IORef (IT a))	-- IntTable IntTable
delete :: forall a. Int -> IntTable a -> IO (Maybe a)
insertWith :: forall a. (a -> a -> a) -> Int -> a -> IntTable a -> IO (Maybe a)
lookup :: forall a. Int -> IntTable a -> IO (Maybe a)
new :: forall a. Int -> IO (IntTable a)
reset :: forall a. Int -> Maybe a -> IntTable a -> IO ()
updateWith :: forall a. (a -> Maybe a) -> Int -> IntTable a -> IO (Maybe a)
