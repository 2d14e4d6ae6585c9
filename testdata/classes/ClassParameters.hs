-- args: --dialect haskell98
-- A class has exactly one parameter.
class Convert a b
class Axiom
