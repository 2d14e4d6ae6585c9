-- The slip leaves `prefixed` with a type, so only its user goes wrong.
prefixed prefix text = prefix : text

greet :: String -> String -> String
greet title name = prefixed title name
