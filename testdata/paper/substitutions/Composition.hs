-- What each application learns is applied to all that was learnt before.
compose3 f g h x = f (g (h x))
chain a b c d = [a, [b], [[c]], [[[d && d]]]]
