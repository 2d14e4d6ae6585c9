-- args: --dialect modern
-- > prove 'Typeable a => Typeable (Box a -> Int)'
import Data.Proxy
import Data.Typeable

data Box a = Box a

name = typeRep (Proxy :: Proxy (Box [Int]))
constructor = typeRep (Proxy :: Proxy Box)
unbox x = cast (Box x) :: Maybe (Box Int)
