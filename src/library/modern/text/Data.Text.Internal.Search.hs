module Data.Text.Internal.Search (
  indices,
  ) where
data T = (:*) !GHC.Word.Word64 !Int	-- T :*
indices :: Data.Text.Internal.Text -> Data.Text.Internal.Text -> [Int]
