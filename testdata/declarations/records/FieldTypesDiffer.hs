data Id = Number { value :: Int } | Text { value :: String }
