-- A library's synonym keeps the synonyms in it: `ShowS` gives a `String`.
-- > type 'shows 1 ""' --dialect modern
-- > type 'fst . head . lex' --dialect modern
rendered x = shows x ""
firstWord text = fst (head (lex text))
