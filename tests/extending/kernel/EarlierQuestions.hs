-- args: --dialect modern -XWatchful
-- Both uses of `seen` get one verdict, whatever is asked beside or before them.
class Shown a where shown :: a -> Int
class Seen a where seen :: a -> Int
instance Shown Bool
instance Shown Char

beside = shown True + seen True
before = shown 'x'
after = seen 'x'
