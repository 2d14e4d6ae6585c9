module Text.Show (
  GHC.Show.showChar,
  GHC.Show.showParen,
  GHC.Show.showString,
  GHC.Show.shows,
  showListWith,
  GHC.Show.Show (show, showList, showsPrec),
  GHC.Show.ShowS,
  ) where
showListWith :: forall a. (a -> ShowS) -> [a] -> ShowS
