module UnicodeNames where

data Größe = Klein | Ωμέγα

f ∘ g = \x -> f (g x)
名前 = "name"
x₁ = (Klein, Ωμέγα)

-- Without UnicodeSyntax, an arrow is an operator like any other.
a → b = not a || b
