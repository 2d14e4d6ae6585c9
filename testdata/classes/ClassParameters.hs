-- A class has exactly one parameter.
class Convert a b
class Axiom
