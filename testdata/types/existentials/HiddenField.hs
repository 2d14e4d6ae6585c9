{-# LANGUAGE ExistentialQuantification #-}
data Item = forall a. Item { content :: a }

peek item = content item `seq` ()
