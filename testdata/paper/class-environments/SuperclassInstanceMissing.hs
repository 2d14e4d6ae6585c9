-- args: --dialect haskell98
-- The paper's addInst does not check this.
newtype Metres = Metres Double deriving Eq
instance Num Metres where
  Metres a + Metres b = Metres (a + b)
