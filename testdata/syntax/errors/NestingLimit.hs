-- args: --max-nesting 3
module NestingLimit where

fits = [[['a']]]
brackets = [[[['a']]]]
lambdas = \a -> \b -> \c -> \d -> a
types :: [[[[a]]]]
types = []
{- {- {- {- comments -} -} -} -}

-- Chains are not nesting.
chain :: Bool -> Bool -> Bool -> Bool -> Bool -> Char
chain a b c d e = if a then 'a' else if b then 'b' else if c then 'c' else if d then 'd' else 'e'
