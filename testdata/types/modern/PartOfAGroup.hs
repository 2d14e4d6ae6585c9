-- args: --dialect modern
-- Each member of a group gets its own context.
step n = if check True then n + 1 else n
check b = const b (step 1)
