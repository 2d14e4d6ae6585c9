-- > explain Failing.hs described
-- > explain Failing.hs weak
-- > explain Failing.hs user
described = show [not] ++ show True

weak :: Eq a => a -> Bool
weak x = [x] < [x]

user = described
