-- The paper would default `Num a` for `check` and still quantify `a` for `step`.
step n = if check True then n + 1 else n
check b = const b (step 1)
