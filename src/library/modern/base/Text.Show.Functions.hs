module Text.Show.Functions (
  ) where
import Text.Show.Functions ()
instance forall a b. Show (a -> b)	--; orphan Show _
