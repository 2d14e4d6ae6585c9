import Prelude hiding (show, (==))
import qualified Prelude as P ((==))

data Coin = Heads | Tails

class Flip a where
  turn :: a -> a
  spin x = x

-- A method may be in scope under any name.
instance Eq Coin where
  _ == _ = True

instance Show Coin where
  show _ = "coin"

instance Flip Coin where
  turn Heads = Tails
  toss = Heads
  turn Tails = Heads
