-- A join prints its unknowns, in the order in which they first appear.
-- > facts 'superclass(?c, Shape), not superclass(_, ?c)'
-- > facts 'superclass(?low, ?middle), superclass(?middle, Shape)' --format json
-- > facts 'superclass(?a, Shape), superclass(?b, Shape), ?a /= ?b.'
-- > facts '(ancestor(?c, Shape), not (superclass(?c, Shape)))'
-- > facts 'superclass(Solid, Shape)'
-- > facts 'superclass(Solid, Shape), superclass(Shape, Solid)'
-- > facts 'by_inst(?goal, ?i, _), not given(?goal)' --goal 'Shape [Dot]'
-- > facts 'given(?p), not wanted(?p)' --goal '(Shape a, Shape b) => Shape a'
-- > facts 'by_inst(?goal, _, _)'
class Shape a
class Shape a => Flat a
class Shape a => Solid a
class Solid a => Heavy a
data Dot = Dot
instance Shape Dot
instance Shape a => Shape [a]
