module Data.String (
  Data.OldList.lines,
  Data.OldList.unlines,
  Data.OldList.unwords,
  Data.OldList.words,
  IsString (fromString),
  GHC.Base.String,
  ) where
class IsString a where {fromString :: String -> a}	-- IsString fromString
instance forall a b. IsString a => IsString (Data.Functor.Const.Const a b)	--; IsString Const
instance forall a. IsString a => IsString (Data.Functor.Identity.Identity a)	--; IsString Identity
instance forall a. (a ~ Char) => IsString [a]	--; IsString _
