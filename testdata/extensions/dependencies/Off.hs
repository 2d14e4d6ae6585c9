{-# LANGUAGE MultiParamTypeClasses #-}
class Store s item | s -> item
