-- A cycle is one mistake, and its classes can still be used.
class Second a => First a where one :: a
class First a => Second a
class First a => Above a
use :: Above a => a
use = one
