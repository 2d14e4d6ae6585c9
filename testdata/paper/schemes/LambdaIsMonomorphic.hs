both = (\same -> (same 'a', same True)) id
