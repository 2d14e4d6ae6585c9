-- `--binding` adds what was derived while one binding was checked, and no other.
-- > facts by_inst --binding shown
-- > facts 'simple(_, ?class), not invites_default(?class)' --binding shown
-- > facts invites_default --binding half
-- > facts default_candidate --binding half
-- > facts by_super --binding signed
-- > facts wanted --binding absent
shown = show [1]
half = 1 / 2
signed :: Ord a => a -> Bool
signed x = x == x
