-- > prove 'Ping a => Pong a'
-- > prove 'Nested a => Nested [[a]]'
-- > reduce '(Ping a, Pong a)'
{-# LANGUAGE UndecidableSuperClasses, FlexibleContexts #-}
class Pong a => Ping a where ping :: a
class Ping a => Pong a where pong :: a
class Nested [a] => Nested a
rally :: Ping a => [a]
rally = [ping, pong]
