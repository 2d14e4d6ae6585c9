-- args: --dialect modern
import Data.Typeable

data Box = Box
instance Typeable Box
