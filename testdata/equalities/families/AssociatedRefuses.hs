{-# LANGUAGE TypeFamilies #-}
class Table t where
  type Entry t
  first :: t -> Entry t

instance Table [a] where
  type Entry [a] = Bool
  first = head
