{-# LANGUAGE TypeApplications #-}
same x = x
wrong = same @Int
