-- args: --dialect modern
-- GHC lets an import hide what is not exported. Hiding `Left` hides a constructor.
import Prelude hiding (catch, Left)

data Turn = Left | Straight

turns = [Left, Straight]
