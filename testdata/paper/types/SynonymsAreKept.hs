type Name = String
type Table a = [(Name, a)]

find :: Name -> Table a -> Maybe a
find = lookup

owner table = find "owner" table
