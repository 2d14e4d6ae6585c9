-- With no base case the search finds nothing, and cannot know that it never will.
-- > prove 'Deep ?t' --max-depth 20
class Deep a
instance Deep a => Deep [a]
