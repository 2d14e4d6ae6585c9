-- > compare Restriction.hs --with NoMonomorphismRestriction
-- > compare Restriction.hs --with NoMonomorphismRestriction --format json
-- > compare Restriction.hs --with LambdaCase
-- > compare Restriction.hs --with GADTs
half = 1 / 2
letter = 'x'
