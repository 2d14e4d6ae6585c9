import Control.Monad.Reader
import Control.Monad.State

tick :: StateT Int IO ()
tick = do
  n <- get
  print n
  put (n + 1)

announce :: StateT Int IO ()
announce = get >>= \n -> putStrLn $ "at " ++ show n

firstOf :: [Int] -> ReaderT Bool (StateT Int Maybe) Int
firstOf numbers = do
  first <- lookup 0 (zip [0 :: Int ..] numbers)
  return first

-- `return` would check in both, and do nothing.
dropped :: IO ()
dropped = do
  reverse "abc"
  putStrLn "done"

neverRun :: [Int] -> Maybe ()
neverRun = mapM_ (\n -> print n)
