{-# LANGUAGE TypeApplications #-}
wrong = show @Maybe
