-- > explain shown
-- > explain 'shown . length . show . (+ 1)'
shown :: Int -> String
shown n = show [n] ++ show [n] ++ show [[n]] ++ show (Just [n], n)
