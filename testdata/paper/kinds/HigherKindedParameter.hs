-- A parameter that is applied gets an arrow kind.
data Rose f a = Rose a (f (Rose f a))
newtype Mu f = In (f (Mu f))

leaf x = Rose x []
unroll (In layer) = layer
-- > kind Rose
-- > kind Mu
-- > kind 'Rose Maybe'
