describe :: ((Show a, Read a), Eq a) => a -> String
describe = show
