module Data.Bool (
  bool,
  GHC.Base.otherwise,
  (GHC.Classes.&&),
  GHC.Classes.not,
  (GHC.Classes.||),
  GHC.Types.Bool (False, True),
  ) where
bool :: forall a. a -> a -> Bool -> a
