-- The paper would default `limit` at once. Report 4.5.5, rule 2, waits for the whole module.
limit = 10
shorten xs = take limit xs
