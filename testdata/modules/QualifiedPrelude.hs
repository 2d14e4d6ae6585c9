-- An import of the Prelude replaces the implicit one.
import qualified Prelude as P

map = P.length

count = map [P.True] P.+ 1
