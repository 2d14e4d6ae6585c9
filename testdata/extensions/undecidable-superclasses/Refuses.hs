{-# LANGUAGE UndecidableSuperClasses #-}
class Pong a => Ping a
class Ping a => Pong a
instance Ping Int
