{-# LANGUAGE TypeFamilies, DataKinds #-}
-- > prove 'Same Int Bool ~ ?t'
-- > prove 'Same [a] [a] ~ True'
-- > prove 'Same a Int ~ False'
-- > prove 'Same a [a] ~ False'
-- > prove 'And a True ~ a'
-- > facts 'apart(?call, ?equation)' --goal 'Same Int Bool ~ False'
type family Same a b where
  Same a a = True
  Same a b = False

-- The last equation need not wait for the others, since it agrees with them.
type family And a b where
  And True b = b
  And False b = False
  And a True = a
