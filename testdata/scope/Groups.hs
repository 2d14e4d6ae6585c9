-- A binding is generalised before its users, wherever it stands.
both = (same 'a', same True)
same x = x

-- A signature breaks a cycle, so `inferred` is polymorphic inside `declared`.
declared :: Eq a => a -> Bool
declared x = x == x || inferred True || inferred 'c'
inferred y = y <= y || declared True

local = let { uses = (first 'a', first True); first x = x } in uses

-- A finished `let` takes no part in the groups of a later one.
nested = let { a = 'a'; b = 'b'; c = 'c' } in let same x = (x, c) in (same a, same True)
