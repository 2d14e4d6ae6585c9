-- A signature would mend neither, so neither error speaks of the monomorphism restriction.
limit = 3
unlimited = not limit

main = 0
