module BlockArgument where

each = flip mapM_ "ab" \x -> print x
