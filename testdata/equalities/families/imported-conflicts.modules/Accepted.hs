module Accepted where
import First
import Agreeing
