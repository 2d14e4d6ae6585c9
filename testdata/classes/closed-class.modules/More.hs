module More where
import Keys
instance Key Char
