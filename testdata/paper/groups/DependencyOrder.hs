-- `same` is generalised before `both` is checked, though it is written later.
both = (same 'a', same True)
same x = x
