-- > graph Shape
-- > graph Solid --format json
-- > graph Functor --format dot
-- > graph Maybe
-- > graph Shap
class Eq a => Shape a
class Shape a => Flat a
class (Shape a, Show a) => Solid a
