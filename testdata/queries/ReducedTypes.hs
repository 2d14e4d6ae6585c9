-- args: --dialect modern -XTypeFamilies -XDataKinds -XPolyKinds
-- `kind --reduce` gives a normal form, and `--explicit-kinds` shows what is left out.
-- > kind --reduce 'Maybe (Element String)'
-- > kind --reduce 'Element [Bool]' --format json
-- > kind Tag --explicit-kinds
-- > type 'Tag :: Tag Maybe' --explicit-kinds
type family Element c where Element [e] = e
data Tag a = Tag
