both = let same x = x in (same 'a', same True)
