unit = ()
