same x = const x (same 'a', same True)
