-- A clock time can be shown, as in Hugs and GHC, but not read.
import Time

stamp = getClockTime >>= print
parse text = toUTCTime (read text)
