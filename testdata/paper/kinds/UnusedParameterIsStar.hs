-- Nothing constrains the kind of `tag`, so it is `*` (Report 4.6).
data Tagged tag a = Tagged a

untag (Tagged x) = x
-- > kind Tagged
