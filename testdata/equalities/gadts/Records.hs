{-# LANGUAGE GADTs #-}
data Field a where
  Count :: { label :: String, count :: Int } -> Field Int
  Flag :: { flag :: Bool } -> Field Bool

value :: Field a -> a
value Count { count = n } = n
value Flag { flag = b } = b

renamed = (Count { label = "old", count = 1 }) { label = "new" }
selector = count
