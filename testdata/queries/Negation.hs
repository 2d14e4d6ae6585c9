-- `not GOAL` keeps the answers for which the goal is no.
-- > prove '(?c Int, not (?c Integer))'
-- > prove 'Small ?t, not (Even ?t)' --limit 2
-- > prove 'Small ?t, not (Small [?t])' --max-depth 5
-- > prove 'Even ?t, not (Small ?t)'
-- > prove 'Even ?t, not (Even ?t, Eq ?t)' --format json
-- > prove 'not (Even One)'
-- > prove 'Small One, not Even Two'
-- > prove 'Even a => not (Even a)'
-- > prove 'Small One, not (Even ?t)'
-- > reduce 'not (Even One)'
class Small a
class Even a
data One = One
data Two = Two
instance Small One
instance Small Two
instance Small a => Small [a]
instance Even Two
