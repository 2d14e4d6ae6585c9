{-# LANGUAGE FunctionalDependencies, FlexibleContexts #-}
class Store s item | s -> item where put :: item -> s -> s
mixed s = put 'c' (put True s)
