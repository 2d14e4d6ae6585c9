-- args: --dialect modern
class Sized a
instance Sized [[a]] => Sized (Maybe a)
