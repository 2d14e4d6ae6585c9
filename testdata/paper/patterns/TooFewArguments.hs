data Edge = Edge Int Int
source (Edge from) = from
