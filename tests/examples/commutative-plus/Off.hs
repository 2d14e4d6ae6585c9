-- args: --dialect modern -XDataKinds -XTypeOperators
-- > prove 'a + b ~ b + a'
import GHC.TypeLits
