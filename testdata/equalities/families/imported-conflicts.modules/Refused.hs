module Refused where
import First
import Through
import Data
import Injective ()
