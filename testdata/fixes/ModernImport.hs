-- Only `modern` has these, and with either import that is the dialect that is guessed.
ages = Map.insert "Ada" 36 Map.empty

byLength = comparing length "a" "bc"
