-- A given yields its superclasses, and never its subclasses.
-- > prove 'Top a => Bottom a'
-- > prove 'Top a => (Left a, Right a)'
-- > prove 'Left a => Right a'
-- > prove '(Top a, Bottom a) => Bottom a'
class Bottom a
class Bottom a => Left a
class Bottom a => Right a
class (Left a, Right a) => Top a
