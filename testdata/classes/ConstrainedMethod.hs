-- args: --dialect haskell98
-- A method may constrain its own variables, but not the class's alone.
class Bag a where
  holds :: Eq a => a -> [a] -> Bool
  label :: Show b => a -> b -> String
