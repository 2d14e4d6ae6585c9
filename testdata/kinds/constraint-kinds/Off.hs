-- args: --dialect modern
module Off where

type Text a = (Show a, Read a)

apply :: c a => a -> a
apply x = x

describe :: ((Show a, Read a), Eq a) => a -> String
describe = show
