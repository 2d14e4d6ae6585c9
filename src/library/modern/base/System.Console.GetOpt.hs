module System.Console.GetOpt (
  getOpt,
  getOpt',
  usageInfo,
  ArgDescr (NoArg, OptArg, ReqArg),
  ArgOrder (Permute, RequireOrder, ReturnInOrder),
  OptDescr (Option),
  ) where
type role ArgDescr representational; data ArgDescr a = NoArg a | ReqArg (String -> a) String | OptArg (Maybe String -> a) String	-- ArgDescr NoArg ReqArg OptArg
type role ArgOrder representational; data ArgOrder a = RequireOrder | Permute | ReturnInOrder (String -> a)	-- ArgOrder RequireOrder Permute ReturnInOrder
type role OptDescr representational; data OptDescr a = Option [Char] [String] (ArgDescr a) String	-- OptDescr Option
type role OptKind representational; data OptKind a = Opt a | UnreqOpt String | NonOpt String | EndOfOpts | OptErr String	-- OptKind Opt UnreqOpt NonOpt EndOfOpts OptErr
getOpt :: forall a. ArgOrder a -> [OptDescr a] -> [String] -> ([a], [String], [String])
getOpt' :: forall a. ArgOrder a -> [OptDescr a] -> [String] -> ([a], [String], [String], [String])
usageInfo :: forall a. String -> [OptDescr a] -> String
instance Functor ArgDescr	--; Functor ArgDescr
instance Functor ArgOrder	--; Functor ArgOrder
instance Functor OptDescr	--; Functor OptDescr
