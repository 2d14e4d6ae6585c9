-- args: --dialect haskell98
-- A later group cannot change a kind that an earlier one defaulted.
data Tagged tag a = Tagged a
type Wrong = Tagged Maybe Int
