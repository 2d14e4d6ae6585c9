import Control.Monad.State (StateT, get)

tick :: StateT Int IO ()
tick = get >>= \n -> print n
