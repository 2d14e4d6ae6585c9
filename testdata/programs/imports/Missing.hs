import Data.Rope (pack)
import Data.Lsit
-- Names that the missing modules may have are not reported.
shout = pack . sort
