import Data.Set
import Secret
import Control.Monad.State
import Nowhere
main = return () :: IO ()
