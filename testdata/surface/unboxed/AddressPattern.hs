{-# LANGUAGE MagicHash #-}
isEmpty ""# = True
