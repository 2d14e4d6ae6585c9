-- args: --dialect modern -XBidirectionalInstances -XFlexibleInstances
class Pretty a
instance Pretty a => Pretty [a]
instance {-# OVERLAPPING #-} Pretty [Char]
