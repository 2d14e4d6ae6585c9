import Control.Monad.ST
import Data.STRef

leak () = runST (newSTRef 'a')
