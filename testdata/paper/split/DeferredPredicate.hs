-- `Eq a` is about an outer variable, so `isIt` passes it on and keeps only `Show b`.
search x = isIt 'c' ++ isIt True
  where isIt y = if x == x then show y else ""
