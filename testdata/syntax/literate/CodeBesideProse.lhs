> double x = x + x
  + x was meant to be code too.
