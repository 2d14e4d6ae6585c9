module Through where
import Equation ()
