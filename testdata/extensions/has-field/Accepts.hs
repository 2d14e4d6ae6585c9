{-# LANGUAGE DataKinds, TypeApplications, MultiParamTypeClasses, FlexibleContexts #-}
-- > prove 'HasField "content" (Box Int) ?t'
import GHC.Records

data Box a = Box { content :: a, weight :: Int }

instance HasField "heavy" (Box a) Bool where getField box = weight box > 10

letter = getField @"content" (Box 'x' 1)
heavy = getField @"heavy" (Box () 1)
weigh x = getField @"weight" x + (1 :: Int)
