-- args: --dialect modern
import Data.Typeable

describe :: a -> TypeRep
describe x = typeOf [x]
