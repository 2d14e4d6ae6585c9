-- Each round of the fixed point moves the constraint on by one parameter.
-- > reduce 'Show (Turn a b c d)'
data Turn a b c d = Stop a | Turn (Turn b c a d) deriving Show
