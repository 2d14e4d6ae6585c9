-- The conflicts are reported once, where they meet.
module Above where
import Accepted
import Refused
