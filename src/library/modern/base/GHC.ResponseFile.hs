module GHC.ResponseFile (
  escapeArgs,
  expandResponse,
  getArgsWithResponseFiles,
  unescapeArgs,
  ) where
data Quoting = NoneQ | SngQ | DblQ	-- Quoting NoneQ SngQ DblQ
escapeArgs :: [String] -> String
expandResponse :: [String] -> IO [String]
getArgsWithResponseFiles :: IO [String]
unescapeArgs :: String -> [String]
