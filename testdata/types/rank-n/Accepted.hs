{-# LANGUAGE RankNTypes, ScopedTypeVariables #-}
import Control.Monad.ST
import Data.STRef

type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s
newtype Church = Church { runChurch :: forall a. (a -> a) -> a -> a }

both :: (forall a. [a] -> Int) -> Int
both size = size "ab" + size [True]

first :: Lens (a, b) a
first f (a, b) = fmap (\x -> (x, b)) (f a)

next (Church n) = Church (\s -> s . n s)
annotated (f :: forall a. a -> a) = (f 'a', f True)
alias = both
counter = runST $ do { r <- newSTRef 'a'; readSTRef r }
