-- Every form of expression in Haskell 98.
module Expressions where

applied = map succ "abc"
operators = 1 + 2 * 3 `div` length [()]
negated x = - x + (- 1)
sections = ((+ 1), (2 *), (`div` 2), (10 `mod`), subtract 1, (: []))
operatorsAsValues = ((-), (:), (Prelude.++))
constructors = ((), [], (,) 'a', (,,) True)
lambda = \x (y, _) ~[z] -> x && y || z
local = let { a = 'a'; b = [a] } in (a, b)
conditional c = if c then "yes" else if not c then "no" else "neither"
choice m = case m of { Nothing -> False; Just b | b -> True | otherwise -> False }
actions = do { line <- getLine; let { n = length line }; print n; return line }
ranges = (['a' ..], ['a' .. 'z'], ['a', 'c' ..], ['a', 'c' .. 'z'])
comprehension xs = [(x, y) | Just x <- xs, let y = not x, y]
annotated = read "1" :: Double
rightmost = 'a' : if True then "b" else "c" ++ let s = "d" in s
